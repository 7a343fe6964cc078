import { dirname, join, relative } from 'node:path';
import type { Plugin } from 'esbuild';

/** What the paths of the stand-ins that it adds to a bundle begin with. */
export const PROXY_NAMESPACE = 'kinora-late';

/**
 * Keeps all of the engine that a game starts with in one file. esbuild makes a chunk for each set of `import()`s that
 * reach some code, which is dozens of small files that compress badly. So each of the engine's own `import()`s goes
 * by way of a stand-in that reaches all of it.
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
        // From the root, since a chunk's name depends on it, and should not depend on the machine.
        return isEngine ? { path: relative(root, join(resolveDir, path)), namespace: PROXY_NAMESPACE } : undefined;
      });
      build.onLoad({ filter: /./, namespace: PROXY_NAMESPACE }, ({ path }) => ({
        contents: `export * from ${JSON.stringify(join(root, path))}; export {} from 'kinora';`,
        resolveDir: root,
      }));
    },
  };
}
