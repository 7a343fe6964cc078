// Enforces which folders may import which. docs/architecture.md explains the rules.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { fromRoot } from '../build/paths.mjs';
import { optionalPluginOf } from './optional-plugin-of.mjs';

const CORE = ['engine', 'components', 'systems', 'plugins/core', 'renderers', 'assets'];

/** What each area may import besides its own files and npm packages. `plugins/*` stands for every optional plugin. */
const ALLOWED_IMPORTS = {
  engine: [],
  components: ['engine'],
  systems: ['engine', 'components'],
  'plugins/core': ['engine', 'components', 'systems'],
  'plugins/*': ['core.ts', 'plugin.ts', 'plugins/*'],
  renderers: ['engine'],
  assets: ['engine'],
  platform: [...CORE, 'plugins/*'],
  createjs: [...CORE, 'plugins/*', 'platform'],
  cli: [...CORE, 'plugins/*', 'platform'],
  'core.ts': [...CORE, 'platform'],
  'plugin.ts': [...CORE, 'platform'],
  'index.ts': ['core.ts', 'plugins/*'],
  template: [],
  games: [],
  bench: ['games'],
};

/** These areas use the engine as any other program does, through the package's entry points. */
const USERS = ['template', 'games', 'bench'];
const ENTRY_POINTS = Object.entries(JSON.parse(readFileSync(fromRoot('package.json'), 'utf8')).exports)
  .filter(([, { types }]) => types)
  .map(([path]) => posix.join('kinora', path));
const NODE_ONLY_FILES = /^(cli\/|platform\/(node|puppeteer|testing)\/|(games|bench)\/.*\.mjs$)/;

/** The top-level folders and files that the rules cover. */
export const CHECKED_PATHS = [...new Set(Object.keys(ALLOWED_IMPORTS).map((area) => area.split('/')[0]))];

function areaOf(path) {
  if (optionalPluginOf(path)) return 'plugins/*';
  return path.startsWith('plugins/') ? 'plugins/core' : path.split('/')[0].replace(/\.js$/, '.ts');
}

function findProblemWithPath(file, path) {
  const [area, targetArea, targetPlugin] = [areaOf(file), areaOf(path), optionalPluginOf(path)];
  if (targetArea === area && targetPlugin === optionalPluginOf(file)) return undefined;
  if (!ALLOWED_IMPORTS[area].includes(targetArea)) {
    if (USERS.includes(area)) return `${area} must use the public entry points: ${ENTRY_POINTS.join(', ')}`;
    if (area === 'plugins/*')
      return "an optional plugin may import only core.js, plugin.js and other plugins' index.js";
    return `${area} may not import ${targetPlugin ?? targetArea}`;
  }
  const isPrivate = targetPlugin && path !== `${targetPlugin}/index.js`;
  return isPrivate ? `that file is private to its plugin. Import ${targetPlugin}/index.js` : undefined;
}

function findProblem(file, specifier) {
  if (specifier.startsWith('.')) return findProblemWithPath(file, posix.join(posix.dirname(file), specifier));
  if (/^kinora(\/|$)/.test(specifier)) {
    if (!USERS.includes(areaOf(file))) return 'the library must import its own files by relative paths';
    return ENTRY_POINTS.includes(specifier) ? undefined : `the public entry points are ${ENTRY_POINTS.join(', ')}`;
  }
  const needsNode = specifier.startsWith('node:');
  return needsNode && !NODE_ONLY_FILES.test(file) ? 'this file must also run in a browser' : undefined;
}

/** Returns the node that names a module, if `node` imports, re-exports or augments one. */
function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node)) return node.argument.literal;
  if (ts.isModuleDeclaration(node)) return node.name;
  return ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword
    ? node.arguments[0]
    : undefined;
}

/** Lists the imports in a file that break the rules. `file` is its path from the project's root. */
export function checkImports(file, text) {
  const problems = [];
  const visit = (node) => {
    const specifier = specifierOf(node);
    const problem = specifier && ts.isStringLiteralLike(specifier) && findProblem(file, specifier.text);
    if (problem) problems.push(`${file}: imports "${specifier.text}", but ${problem}`);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest));
  return problems;
}
