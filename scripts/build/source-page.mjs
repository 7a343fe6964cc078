import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';

const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const asText = (text) => text.replace(/[&<>"]/g, (letter) => ENTITIES[letter]);
const depthOf = (file) => (file === 'main.ts' ? 0 : file.split('/').length);

/** Returns a static page with all of a game's TypeScript, `main.ts` first. It works wherever the gallery is hosted. */
export async function sourcePageOf(folder, name) {
  const files = (await readdir(folder, { recursive: true }))
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => file.endsWith('.ts'))
    .sort((one, other) => depthOf(one) - depthOf(other) || one.localeCompare(other, 'en'));
  const sections = files.map(async (file) => {
    const code = asText(await readFile(join(folder, file), 'utf8'));
    const marked = code.replace(/^ *(\/\/|\/\*\*| \*).*/gm, '<i>$&</i>');
    return `<h2 id="${asText(file)}">${asText(file)}</h2>\n<pre tabindex="0"><code>${marked}</code></pre>`;
  });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>games/${asText(name)}</title>
<link rel="icon" href="../paddle/assets/ball.png">
<link rel="stylesheet" href="../gallery.css">
<header><h1>games/${asText(name)}</h1><p><a href="./">Play it</a> · <a href="../">The gallery</a></p></header>
<nav>${files.map((file) => `<a href="#${asText(file)}">${asText(file)}</a>`).join('\n')}</nav>
<main class="source">${(await Promise.all(sections)).join('\n')}</main>
</html>
`;
}
