import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { fileOf, pageOf } from './races/contestants.mjs';

export const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Each peer is its publisher's production build, which is copied and not bundled again. */
const PEERS = {
  excalibur: 'node_modules/excalibur/build/esm/excalibur.min.js',
  littlejsengine: 'node_modules/littlejsengine/dist/littlejs.esm.min.js',
  phaser: 'node_modules/phaser/dist/phaser.esm.min.js',
  'pixi.js': 'node_modules/pixi.js/dist/pixi.min.mjs',
};
const CREATEJS = 'node_modules/createjs/builds/1.0.0/createjs.min.js';
const DROP_IN = 'dist/createjs.js';

const addressOf = (source) => `libraries/${basename(source).replace(/mjs$/, 'js')}`;

/** The same program runs on the drop-in, with one script tag changed. */
function scriptTagOf({ engine, isDropIn }) {
  if (isDropIn) return DROP_IN;
  return /easel|tweenjs|preloadjs/.test(engine) ? CREATEJS : undefined;
}

/**
 * Returns the files of one page per contestant. Each file has a `path` and a `text`. A script also lists its `sources`.
 */
export async function bundlePages(contestants) {
  const libraries = new Set(contestants.flatMap((contestant) => scriptTagOf(contestant) ?? []));
  const leaveOutPeers = (bundler) =>
    bundler.onResolve({ filter: /^(excalibur|littlejsengine|phaser|pixi\.js)$/ }, ({ path }) => {
      libraries.add(PEERS[path]);
      return { path: `./${addressOf(PEERS[path])}`, external: true };
    });
  const { outputFiles, metafile } = await build({
    absWorkingDir: fromRoot(''),
    entryPoints: Object.fromEntries(contestants.map((one) => [fileOf(one), `./bench/contestants/${one.engine}`])),
    outdir: '.',
    resolveExtensions: ['.ts', '.mjs', '.js', '.json'],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    plugins: [{ name: 'peers', setup: leaveOutPeers }],
    metafile: true,
    write: false,
  });
  const scripts = outputFiles.map(({ path, text }) => ({
    path: basename(path),
    text,
    sources: Object.keys(metafile.outputs[basename(path)].inputs),
  }));
  const copy = async (source) => ({
    path: addressOf(source),
    text: await readFile(fromRoot(source), 'utf8'),
    sources: [source],
  });
  const pages = [...new Map(contestants.map((one) => [pageOf(one), one]))].map(([path, contestant]) => {
    const library = scriptTagOf(contestant);
    const tag = library ? `<script src="${addressOf(library)}"></script>` : '';
    const start = '<!doctype html><meta charset="utf-8"><body style="margin:0;overflow:hidden">';
    return { path, text: `${start}${tag}<script type="module" src="${fileOf(contestant)}.js"></script>` };
  });
  return [...scripts, ...pages, ...(await Promise.all([...libraries].map(copy)))];
}
