import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { bundlePages } from '../../bench/bundle-pages.mjs';
import { PORTABLE_RACES } from '../../bench/races/all-races.mjs';
import { noticesFor } from './notices.mjs';
import { fromRoot } from './paths.mjs';

/** Bundles the benchmark as a page of the gallery. Returns the files to write. */
export async function bundleBench(into) {
  const [pages, { outputFiles }] = await Promise.all([
    bundlePages(Object.values(PORTABLE_RACES).flatMap(({ contestants }) => contestants)),
    build({
      entryPoints: ['main.mjs', 'bench.css'].map((name) => fromRoot('bench/gallery', name)),
      outdir: into,
      bundle: true,
      format: 'esm',
      target: 'es2022',
      write: false,
    }),
  ]);
  return [
    { path: join(into, 'index.html'), text: await readFile(fromRoot('bench/gallery/index.html'), 'utf8') },
    ...outputFiles,
    ...pages.map(({ path, text, sources }) => ({
      path: join(into, 'pages', path),
      text: sources ? noticesFor(sources) + text : text,
    })),
  ];
}
