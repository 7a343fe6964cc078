import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

export const builtUrl = (clone, path) => pathToFileURL(join(clone, 'dist/esm', path)).href;

/** Imports a TypeScript file so that its imports of `kinora` get the clone's build, and not this working tree. */
export async function importWith(clone, file) {
  const paths = { kinora: 'index.js', 'kinora/node': 'platform/node/index.js' };
  const redirect = ({ path }) => ({ path: builtUrl(clone, paths[path]), external: true });
  const plugins = [{ name: 'released', setup: ({ onResolve }) => onResolve({ filter: /^kinora/ }, redirect) }];
  const { outputFiles } = await build({ entryPoints: [file], bundle: true, format: 'esm', write: false, plugins });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`);
}
