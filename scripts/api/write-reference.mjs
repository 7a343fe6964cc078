import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { fromRoot } from '../build/paths.mjs';

const read = (path) => readFileSync(fromRoot(path), 'utf8');
const cell = (text) => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');

/** The manual's pages on subjects, in the README's order, each with the code that it shows. */
function readPages() {
  return [...read('README.md').matchAll(/^\| \[(.+?)\]\(docs\/(.+?)\)/gm)]
    .filter(([, , file]) => !/^(reference|architecture|performance|tutorial)/.test(file))
    .map(([, title, file]) => ({
      title,
      file,
      code: (read(`docs/${file}`).match(/```[\s\S]*?```|`[^`]*`/g) ?? []).join(' '),
    }));
}

/** A function may call a parameter `given` until it has checked it. That one is named for its type. */
function nameOf({ name, type }) {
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
    (parameter) => `${parameter.dotDotDotToken ? '...' : ''}${nameOf(parameter)}${parameter.questionToken ? '?' : ''}`,
  );
  return `${name}(${parameters.join(', ')})`;
}

/** Names that other pages' examples use more than their own page does. */
const HOMES = {
  createGame: 'game.md',
  clone: 'groups-and-effects.md',
  on: 'events.md',
  Transform: 'drawing.md',
  Sprite: 'drawing.md',
  Shape: 'shapes-and-text.md',
  worldToScreen: 'cameras.md',
};

/** The page that names it most. The page on testing is about its own entry point, whatever its examples use. */
function linkFor({ name, from }, all) {
  if (from === 'kinora/createjs') return '[CreateJS](createjs.md)';
  const link = ({ title, file }) => `[${title}](${file})`;
  if (Object.hasOwn(HOMES, name)) return link(all.find(({ file }) => file === HOMES[name]));
  const pages = all.filter(
    ({ file }) => file !== 'createjs.md' && (file !== 'testing.md' || from === 'kinora/testing'),
  );
  const countIn = ({ code }) => code.split(new RegExp(`(?<![\\w.])${name}\\b`)).length - 1;
  const [page] = pages.toSorted((one, other) => countIn(other) - countIn(one));
  return countIn(page) > 0 ? link(page) : '';
}

/** A table of each entry point's values and one of its types, from their doc comments. */
export function writeReference({ exported }) {
  const pages = readPages();
  const lines = [
    '# Reference',
    '',
    "Every export, from its doc comment. `npm run api` writes this page, and [public-api.txt](../public-api.txt) with every member's type.",
  ];
  for (const from of new Set(exported.map((one) => one.from))) {
    const own = exported.filter((one) => one.from === from);
    lines.push('', `## ${from}`, '', '| Name | Purpose | Manual |', '| --- | --- | --- |');
    for (const one of own.filter(({ isType }) => !isType))
      lines.push(`| \`${signatureOf(one)}\` | ${cell(one.comment)} | ${linkFor(one, pages)} |`);
    lines.push('', '| Type | Purpose |', '| --- | --- |');
    for (const one of own.filter(({ isType }) => isType)) lines.push(`| \`${one.name}\` | ${cell(one.comment)} |`);
  }
  return `${lines.join('\n')}\n`;
}
