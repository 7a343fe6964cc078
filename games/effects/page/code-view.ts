import type { Settings } from '../controls.js';
import { create, find } from './elements.js';
import { snippetOf } from './snippet.js';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"' };
const TOKENS = {
  comment: /\/\/.*/,
  string: /'[^'\n]*'/,
  number: /\b(?:\d[\d.]*|true|false)\b/,
  keyword: /\b(?:const|let|for|of|if|return|function|float|vec[234])\b/,
  type: /\b[A-Z]\w*/,
};
const ANY_TOKEN = new RegExp(
  `(${Object.values(TOKENS)
    .map(({ source }) => source)
    .join('|')})`,
);

function highlight(code: string): (Node | string)[] {
  return code.split(ANY_TOKEN).map((text, index) => {
    if (index % 2 === 0) return text;
    const [className] = Object.entries(TOKENS).find(([, pattern]) => text.search(pattern) === 0) ?? [];
    return create('span', { className }, text);
  });
}

/** Reads the game's TypeScript from its source page, which the gallery's build writes. */
async function fetchSource(): Promise<string> {
  const response = await fetch('source.html');
  if (!response.ok) throw new Error(`source.html: status ${response.status}`);
  return (await response.text()).replace(/<[^>]*>/g, '').replace(/&(amp|lt|gt|quot);/g, (_, name) => ENTITIES[name]);
}

let source: Promise<string> | undefined;

export async function showCode(title: string, settings: Settings): Promise<void> {
  try {
    source ??= fetchSource();
    find('code').replaceChildren(...highlight(snippetOf(await source, title, settings)));
  } catch {
    source = undefined;
    find('code').textContent = '// The code could not be loaded. Pick an effect to try again.';
  }
}
