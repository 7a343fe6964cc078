// node esbuild.mjs           everything below but the server
// node esbuild.mjs kernel    the compositor's WebAssembly, which the sources import
// node esbuild.mjs library   dist/esm/ with its types, dist/kinora.js and dist/createjs.js
// node esbuild.mjs site      the gallery, in dist/site/
// node esbuild.mjs serve     the gallery with live reload, on $PORT or 8000
import { buildKernel } from './scripts/build/kernel.mjs';
import { buildLibrary } from './scripts/build/library.mjs';
import { serve } from './scripts/build/serve.mjs';
import { buildSite } from './scripts/build/site.mjs';

const TASKS = new Map([
  ['all', [buildKernel, buildLibrary, buildSite]],
  ['kernel', [buildKernel]],
  ['library', [buildKernel, buildLibrary]],
  ['site', [buildKernel, buildSite]],
  ['serve', [() => serve(Number(process.env.PORT ?? 8000))]],
]);

try {
  const name = process.argv[2] ?? 'all';
  if (!TASKS.has(name)) throw new Error(`there is no task "${name}". The tasks are ${[...TASKS.keys()].join(', ')}`);
  for (const task of TASKS.get(name)) await task();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
