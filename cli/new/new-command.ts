import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { type Command, folderFrom, UsageError } from '../command.js';
import { ownPackage } from '../own-package.js';
import { packKinora } from './pack-kinora.js';
import { checkNoConflicts, writeNewFiles } from './write-new-files.js';

/** The template's name in its title and its saved data. The new game's name replaces it. */
const PLACEHOLDER_NAME = 'my-game';

/** Makes a valid npm package name from a folder name: "Café Noir" becomes "cafe-noir". */
function nameFor(folder: string): string {
  const plain = basename(folder).normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const name = (plain.match(/[a-z\d]+/g) ?? []).join('-').slice(0, 100);
  return name === '' || name === 'kinora' ? PLACEHOLDER_NAME : name;
}

/**
 * The new game's dev dependencies. The canvas package draws a failed test's screenshot. Vite is listed because vitest
 * would otherwise install a version that needs a newer Node.
 */
const TOOLS = ['@napi-rs/canvas', 'esbuild', 'typescript', 'vite', 'vitest'];

function manifestFor(name: string, packed: string): string {
  // The versions that this Kinora is tested with.
  const versions = ownPackage().manifest.devDependencies;
  const manifest = {
    name,
    private: true,
    type: 'module',
    scripts: { start: 'kinora dev', test: 'vitest run', build: 'tsc && kinora build' },
    dependencies: { kinora: `file:${packed}` },
    devDependencies: Object.fromEntries(TOOLS.map((tool) => [tool, versions[tool]])),
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}

function readTemplate(name: string): Map<string, Uint8Array | string> {
  const template = join(ownPackage().folder, 'template');
  const files = new Map<string, Uint8Array | string>();
  for (const path of readdirSync(template, { recursive: true, encoding: 'utf8' }).sort()) {
    if (!statSync(join(template, path)).isFile()) continue;
    const bytes = readFileSync(join(template, path));
    const contents = /\.(ts|html|md)$/.test(path) ? bytes.toString().replaceAll(PLACEHOLDER_NAME, name) : bytes;
    // npm omits .gitignore from packages, so the template stores it without the dot.
    files.set(path === 'gitignore' ? '.gitignore' : path.replaceAll(sep, '/'), contents);
  }
  return files;
}

function quoted(path: string): string {
  if (/^[\p{L}\p{N}_./:-]+$/u.test(path)) return path;
  return sep === '/' ? `'${path.replaceAll("'", `'\\''`)}'` : `"${path}"`;
}

export const newCommand: Command = {
  usage: `Usage: kinora new FOLDER

Creates a small TypeScript game with a gameplay test. The folder is created if needed, and no file is ever overwritten.
This copy of Kinora is packed into the game's vendor/ folder, so the game can be moved, committed and installed anywhere.`,
  flags: {},

  async run(operands, _, { log }) {
    if (!operands[0]) throw new UsageError('new needs a folder, as in "kinora new my-game"');
    const given = folderFrom('new', operands);
    const folder = resolve(given);
    const name = nameFor(folder);
    const packed = `vendor/kinora-${ownPackage().manifest.version}.tgz`;
    const files = readTemplate(name).set('package.json', manifestFor(name, packed));
    checkNoConflicts(folder, [...files.keys(), packed]);
    log('Packing this copy of Kinora...');
    writeNewFiles(folder, files.set(packed, await packKinora()));
    return [
      `Wrote ${files.size} files to ${folder}. Next:`,
      '',
      ...(folder === resolve() ? [] : [`  cd ${quoted(given)}`]),
      '  npm install',
      '  npm start        # play the game while you edit src/',
      '  npm test',
      '  npm run build',
    ];
  },
};
