import { dirname, join, relative } from 'node:path';
import type { Plugin } from 'esbuild';

/** The esbuild namespace of the proxy modules that this plugin adds. Their paths in the metafile start with it. */
export const PROXY_NAMESPACE = 'kinora-late';

/**
 * An esbuild plugin that keeps all the engine code that a game loads at startup in one chunk. esbuild makes a chunk for
 * each set of `import()`s that reach the same code, which gives dozens of small files that compress badly. So each of
 * the engine's own `import()`s is redirected to a proxy module that also imports the engine's whole core.
 */
export function singleEngineChunk(root: string): Plugin {
  return {
    name: 'single-engine-chunk',
    setup(build) {
      let index = '';
      build.onStart(async () => {
        index = (await build.resolve('kinora', { resolveDir: root, kind: 'import-statement' })).path;
      });
      build.onResolve({ filter: /^\./ }, ({ kind, path, importer, resolveDir }) => {
        if (kind !== 'dynamic-import' || !index) return undefined;
        const isEngine = /^(assets|engine|platform|renderers)[\\/]/.test(relative(dirname(index), importer));
        // The path is relative to the root because chunk names depend on it, and must be the same on every machine.
        return isEngine ? { path: relative(root, join(resolveDir, path)), namespace: PROXY_NAMESPACE } : undefined;
      });
      build.onLoad({ filter: /./, namespace: PROXY_NAMESPACE }, ({ path }) => ({
        contents: `export * from ${JSON.stringify(join(root, path))}; export {} from ${JSON.stringify(join(dirname(index), 'core.js'))};`,
        resolveDir: root,
      }));
    },
  };
}
