import { posix } from 'node:path';
import ts from 'typescript';

const CORE = ['engine', 'components', 'systems', 'plugins', 'renderers', 'assets'];
/** What each folder may import besides itself. */
const MAY_IMPORT = {
  engine: [],
  components: ['engine'],
  systems: ['engine', 'components'],
  plugins: ['engine', 'components', 'systems', 'assets', 'core.js', 'plugin.js'],
  renderers: ['engine'],
  assets: ['engine'],
  platform: CORE,
  createjs: [...CORE, 'platform'],
  cli: [...CORE, 'platform'],
  'index.ts': [...CORE, 'platform', 'core.js'],
  'core.ts': [...CORE, 'platform'],
  'plugin.ts': CORE,
  template: [],
  games: [],
  bench: ['games'],
};
/** All that a feature may take from the renderers: the parts that it hands to the page, so that other games are without them. */
const EXTRAS =
  /^renderers\/(render-services|flattening\/flattener|text\/canvas-meter|elements\/(html-element-layer|accessibility-proxies))\.js$/;
const USERS = ['template', 'games', 'bench'];
const NEEDS_NODE = /^(cli\/|platform\/(node|puppeteer|testing)\/|(games|bench)\/.*\.mjs$)/;

export const CHECKED_ROOMS = Object.keys(MAY_IMPORT);

function faultOf(file, specifier) {
  const [room] = file.split('/');
  if (/^kinora(\/|$)/.test(specifier)) {
    if (!USERS.includes(room)) return 'the library imports its own files by their paths';
    return /^kinora(\/node|\/testing|\/createjs)?$/.test(specifier) ? undefined : 'that is not a public entry point';
  }
  if (specifier.startsWith('node:')) return NEEDS_NODE.test(file) ? undefined : 'this file must also run in a browser';
  if (!specifier.startsWith('.')) return undefined;
  const path = posix.join(posix.dirname(file), specifier);
  const [target] = path.split('/');
  if (room === 'plugins' && EXTRAS.test(path)) return undefined;
  if (target === room || MAY_IMPORT[room].includes(target)) return undefined;
  return USERS.includes(room) ? 'only the public entry points may be used' : `${room} may not import ${target}`;
}

/** Lists a file's imports that go the wrong way. `file` is its path from the project's root. */
export function checkImports(file, text) {
  return ts.preProcessFile(text, true, true).importedFiles.flatMap(({ fileName }) => {
    const fault = faultOf(file, fileName);
    return fault ? `${file}: imports "${fileName}", but ${fault}` : [];
  });
}
