import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { fromRoot } from '../build/paths.mjs';

const read = (path) => readFileSync(fromRoot(path), 'utf8');
const toCell = (text) => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');

/** Reads the subject pages that the README's table lists, and collects the code blocks and inline code of each. */
function readPages() {
  return [...read('README.md').matchAll(/^\| \[(.+?)\]\(docs\/(.+?)\)/gm)]
    .filter(([, , file]) => !/^(reference|architecture|performance|tutorial|contributing)/.test(file))
    .map(([, title, file]) => ({
      title,
      file,
      code: (read(`docs/${file}`).match(/```[\s\S]*?```|`[^`]*`/g) ?? []).join(' '),
    }));
}

/** A parameter that is destructured, or is called `given` until it has been validated, is named after its type. */
function parameterName({ name, type }) {
  if (ts.isArrayBindingPattern(name)) return name.getText().slice(1, -1);
  if (ts.isIdentifier(name) && name.text !== 'given') return name.text;
  return type?.getText() === 'World' ? 'world' : 'options';
}

function signatureOf({
  name,
  symbol: {
    declarations: [declaration],
  },
}) {
  if (!ts.isFunctionDeclaration(declaration)) return name;
  const parameters = declaration.parameters.map(
    (parameter) =>
      `${parameter.dotDotDotToken ? '...' : ''}${parameterName(parameter)}${parameter.questionToken ? '?' : ''}`,
  );
  return `${name}(${parameters.join(', ')})`;
}

/** The pages of the exports that other pages use more often than the page that explains them. */
const PAGE_OVERRIDES = {
  Asset: 'plugins.md',
  createGame: 'game.md',
  clone: 'groups-and-effects.md',
  contains: 'groups-and-effects.md',
  defineScene: 'world.md',
  Filters: 'groups-and-effects.md',
  on: 'events.md',
  sin: 'world.md',
  Transform: 'drawing.md',
  Sprite: 'drawing.md',
  Shape: 'shapes-and-text.md',
  worldToScreen: 'cameras.md',
};

/** Pages about one entry point. Their examples also use many exports of `kinora`, which have better pages. */
const ENTRY_POINT_PAGES = {
  'kinora/plugin': 'plugins.md',
  'kinora/testing': 'testing.md',
  'kinora/createjs': 'createjs.md',
};

/** Returns the page whose code uses a name most often, or undefined if no page uses it. */
function findMostUses(name, pages) {
  const countUses = ({ code }) => code.split(new RegExp(`(?<![\\w.])${name}\\b`)).length - 1;
  return pages.filter(countUses).sort((a, b) => countUses(b) - countUses(a))[0];
}

/** Returns the page of the manual that explains an exported value, or undefined if there is none. */
function findPage({ name, from }, pages) {
  const pageAt = (path) => pages.find(({ file }) => file === path);
  if (from === 'kinora/createjs') return pageAt(ENTRY_POINT_PAGES[from]);
  if (Object.hasOwn(PAGE_OVERRIDES, name)) return pageAt(PAGE_OVERRIDES[name]);
  const ownPage = pages.filter(({ file }) => file === ENTRY_POINT_PAGES[from]);
  // Names such as `check` and `rules` could match any page by accident.
  if (from === 'kinora/plugin') return findMostUses(name, ownPage);
  const subjectPages = pages.filter(({ file }) => !Object.values(ENTRY_POINT_PAGES).includes(file));
  return findMostUses(name, [...subjectPages, ...ownPage]);
}

const linkTo = (page) => (page ? `[${page.title}](${page.file})` : '');

/** Returns the text of docs/reference.md, which has a table of values and a table of types for each entry point. */
export function writeReference({ exported }) {
  const pages = readPages();
  const lines = [
    '# Reference',
    '',
    'This page lists every export with its doc comment. [public-api.txt](../public-api.txt) has the type of every member. `npm run api` writes both files.',
  ];
  for (const from of new Set(exported.map((item) => item.from))) {
    const items = exported.filter((item) => item.from === from);
    lines.push('', `## ${from}`, '', '| Name | Purpose | Manual |', '| --- | --- | --- |');
    for (const item of items.filter(({ isType }) => !isType))
      lines.push(`| \`${signatureOf(item)}\` | ${toCell(item.comment)} | ${linkTo(findPage(item, pages))} |`);
    lines.push('', '| Type | Purpose |', '| --- | --- |');
    for (const item of items.filter(({ isType }) => isType))
      lines.push(`| \`${item.name}\` | ${toCell(item.comment)} |`);
  }
  return `${lines.join('\n')}\n`;
}
