import { createHash } from 'node:crypto';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { fromRoot, ROOT } from './paths.mjs';

const FOLDER = 'renderers/canvas2d/kernel';
/**
 * Every game includes the small kernel. A heavy frame loads the two variants that have a second, specialised loop, and
 * uses the relaxed SIMD variant if the browser supports it.
 */
const OUTPUTS = [
  { stem: 'kernel', name: 'KERNEL_HEX', hasFastPath: 0, isRelaxed: 0 },
  { stem: 'fast-kernel', name: 'FAST_KERNEL_HEX', hasFastPath: 1, isRelaxed: 0 },
  { stem: 'relaxed-kernel', name: 'RELAXED_KERNEL_HEX', hasFastPath: 1, isRelaxed: 1 },
];
const COMPILER = createRequire(import.meta.url).resolve('assemblyscript/package.json');
const FLAGS = '--outFile kernel.wasm --runtime stub --importMemory --noExportMemory -O3 --converge --noAssert'.split(
  ' ',
);

/** Hashes everything that the output depends on: this script, the compiler's version and the sources. */
async function fingerprint() {
  const names = (await readdir(fromRoot(FOLDER), { recursive: true })).filter((name) => name.endsWith('.ts'));
  const sources = names.sort().map((name) => fromRoot(FOLDER, name));
  const hash = createHash('sha256');
  for (const file of [new URL(import.meta.url), COMPILER, ...sources]) hash.update(await readFile(file));
  return hash.digest('hex');
}

async function compile({ hasFastPath, isRelaxed }) {
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  // Relaxed SIMD is enabled for one variant only, because the optimiser may emit it wherever it is allowed.
  const features = isRelaxed ? 'simd,relaxed-simd' : 'simd';
  const constants = ['--use', `HAS_FAST_PATH=${hasFastPath}`, '--use', `IS_RELAXED=${isRelaxed}`];
  const given = [`${FOLDER}/index.ts`, '--baseDir', ROOT, '--enable', features, ...constants, ...FLAGS];
  const { error, stderr } = await asc.main(given, {
    writeFile: (_, contents) => {
      binary = contents;
    },
  });
  if (error) throw new Error(`the compositor's kernel did not compile:\n${stderr}`);
  // Hexadecimal preserves repeated byte sequences, so it gzips a fifth smaller than base64.
  return Buffer.from(binary).toString('hex');
}

/** Compiles the compositor's AssemblyScript, and writes it out as modules that hold the bytes. */
export async function buildKernel() {
  const heading = `// Built from kernel/ by esbuild.mjs. Its inputs hash to ${await fingerprint()}.\n`;
  for (const { stem, name, ...variant } of OUTPUTS) {
    const file = fromRoot(`renderers/canvas2d/${stem}.generated.ts`);
    // Skip an up-to-date file. Compiling is slow, and rewriting the file would trigger the file watcher.
    if ((await readFile(file, 'utf8').catch(() => '')).startsWith(heading)) continue;
    await writeFile(file, `${heading}export const ${name}: string = '${await compile(variant)}';\n`);
  }
}
