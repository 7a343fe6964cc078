import { execFile } from 'node:child_process';
import { appendFile, mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { DROP_IN } from './drop-in.mjs';
import { linksToCore } from './link-to-core.mjs';
import { noticesFor } from './notices.mjs';
import { fromRoot, LIBRARY_FOLDERS, ROOT } from './paths.mjs';

const COMMON = { absWorkingDir: ROOT, target: 'es2022', logLevel: 'warning' };

/** The script-tag build has both entry points in one global. */
const SCRIPT_ENTRY = { contents: `export * from './index.js'; export * from './plugin.js';`, resolveDir: ROOT };

async function listSources() {
  const lists = LIBRARY_FOLDERS.map(async (folder) =>
    (await readdir(fromRoot(folder), { recursive: true })).map((file) => `${folder}/${file.replaceAll('\\', '/')}`),
  );
  return ['index.ts', 'core.ts', 'plugin.ts', ...(await Promise.all(lists)).flat()].filter(
    (file) => /\.ts$/.test(file) && !file.includes('/kernel/'),
  );
}

/**
 * Writes one module for each source file, so the entry points share their modules and bundlers can drop whole files.
 */
async function buildModules() {
  const outdir = 'dist/esm';
  const entryPoints = await listSources();
  const { metafile } = await build({ ...COMMON, entryPoints, outdir, outbase: '.', format: 'esm', metafile: true });
  for (const [module, link] of linksToCore(metafile, outdir)) await appendFile(fromRoot(outdir, module), link);
}

/** Only emits the declarations. Type checking is much slower, and is left to `npm run check`. */
async function buildTypes() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  await promisify(execFile)(process.execPath, [tsc, '-p', fromRoot('tsconfig.types.json')]).catch((error) => {
    throw new Error(`the type declarations did not build:\n${error.stdout}`);
  });
}

async function buildScript(file, options) {
  const { outputFiles, metafile } = await build({
    ...COMMON,
    ...options,
    bundle: true,
    minify: true,
    format: 'iife',
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  await writeFile(fromRoot(file), noticesFor(Object.keys(metafile.inputs)) + outputFiles[0].text);
}

export async function buildLibrary() {
  await rm(fromRoot('dist/esm'), { recursive: true, force: true });
  await mkdir(fromRoot('dist'), { recursive: true });
  await Promise.all([
    buildModules(),
    buildTypes(),
    buildScript('dist/kinora.js', {
      stdin: SCRIPT_ENTRY,
      globalName: 'Kinora',
      inject: ['scripts/build/audio-element.mjs'],
    }),
    buildScript('dist/createjs.js', DROP_IN),
  ]);
}
