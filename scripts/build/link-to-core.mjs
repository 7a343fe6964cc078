// esbuild makes a chunk for each set of `import()`s that reach the same code, so a game would start with dozens of small
// files that compress badly. If every lazily loaded module also reaches the whole core, those sets are all equal, and
// the code that a game needs at startup stays in one chunk. The link names no export, so it keeps no unused code alive.
import { posix } from 'node:path';

const CORE = 'core.js';
/**
 * Without code splitting, esbuild initialises whatever an `import()` reaches on demand. It omits that call for a module
 * that is re-exported by `export *`, unless the re-exporting module is reached too. So the entry point is also linked.
 */
const ENTRY_POINT = 'index.js';

/**
 * Finds the engine's lazily loaded modules in esbuild's metafile, and returns the statement to append to each, keyed by
 * its path in `folder`.
 */
export function linksToCore({ outputs }, folder) {
  function reachedFrom(entry, kind) {
    const modules = new Set([entry]);
    for (const module of modules) for (const other of importsOf(module, kind)) modules.add(other);
    return modules;
  }

  function importsOf(module, kind) {
    return outputs[`${folder}/${module}`].imports
      .filter((other) => other.path.startsWith('.') && (!kind || other.kind === kind))
      .map((other) => posix.join(module, '..', other.path));
  }

  // A link from a module that the core imports would be an import cycle.
  const inCore = reachedFrom(CORE, 'import-statement');
  // The CreateJS layer does not import the core, and a link would add parts of it to that layer's bundles.
  const inCreateJs = reachedFrom('createjs/index.js');
  const linked = [...reachedFrom(ENTRY_POINT)]
    .flatMap((module) => importsOf(module, 'dynamic-import'))
    .filter((module) => !inCore.has(module) && !inCreateJs.has(module));
  const link = (module, target) => `export {} from "${posix.relative(posix.dirname(module), target)}";\n`;
  return new Map(linked.map((module) => [module, link(module, CORE) + link(module, ENTRY_POINT)]));
}
