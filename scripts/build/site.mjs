import { existsSync } from 'node:fs';
import { cp, mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { build } from 'esbuild';
import { bundleBench } from './bench-page.mjs';
import { noticesFor } from './notices.mjs';
import { fromRoot, ROOT } from './paths.mjs';
import { sourcePageOf } from './source-page.mjs';

/** Bundles a game with its own chunks, so that its folder can be copied anywhere. Returns the files to write. */
async function bundleGame(name, into, minify) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [`games/${name}/main.ts`],
    outdir: join(into, name),
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    minify,
    // The inspector and error messages identify systems by their function names.
    keepNames: true,
    sourcemap: minify ? false : 'inline',
    legalComments: 'none',
    logLevel: 'silent',
    metafile: true,
    write: false,
  });
  const withNotices = async ({ path, text }) => {
    const inputs = Object.keys(metafile.outputs[relative(ROOT, path).replaceAll('\\', '/')].inputs);
    const notices = inputs.some((input) => input.includes('node_modules')) ? await noticesFor(inputs) : '';
    // The notices go after the code, so that the source map's line numbers stay correct.
    const mapAt = minify ? text.length : text.lastIndexOf('//# sourceMappingURL=');
    return { path, text: text.slice(0, mapAt) + notices + text.slice(mapAt) };
  };
  return Promise.all(outputFiles.map(withNotices));
}

/**
 * Writes the gallery: the bundle, page and assets of each folder of `games/` that has a `main.ts`, and the benchmark.
 */
export async function buildSite({ minify = true, into = fromRoot('dist/site') } = {}) {
  const games = (await readdir(fromRoot('games'))).filter((name) => existsSync(fromRoot('games', name, 'main.ts')));
  const bundles = await Promise.all([
    ...games.map((name) => bundleGame(name, into, minify)),
    bundleBench(join(into, 'bench')),
  ]);

  await rm(into, { recursive: true, force: true });
  const isSource = (path) => /\.(ts|mjs|md)$|[\\/](systems|scenes|tools)$/.test(path);
  await cp(fromRoot('games'), into, { recursive: true, filter: (path) => !isSource(path) });
  for (const name of games) {
    await cp(fromRoot('games/icon.svg'), join(into, name, 'icon.svg'));
    await writeFile(join(into, name, 'source.html'), await sourcePageOf(fromRoot('games', name), name));
  }
  for (const { path, text } of bundles.flat()) {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, text);
  }
}
