import { readFile, writeFile } from 'node:fs/promises';
import { fromRoot, ROOT } from './paths.mjs';

const OUTPUT = fromRoot('renderers/canvas2d/kernel.generated.ts');
const FLAGS = '--outFile kernel.wasm --enable simd --runtime stub -O3 --converge --noAssert'.split(' ');

/** Compiles the compositor's AssemblyScript, and writes it out as a module that holds the bytes. */
export async function buildKernel() {
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main(['renderers/canvas2d/kernel/index.ts', '--baseDir', ROOT, ...FLAGS], {
    writeFile: (_, contents) => {
      binary = contents;
    },
  });
  if (error) throw new Error(`the compositor's kernel did not compile:\n${stderr}`);
  // Hexadecimal keeps the bytes' repeats, so it gzips a fifth smaller than base64.
  const hex = Buffer.from(binary).toString('hex');
  const source = `// Built from kernel/ by esbuild.mjs.\nexport const KERNEL_HEX: string = '${hex}';\n`;
  // Writing it unchanged would set off the watcher.
  if (source !== (await readFile(OUTPUT, 'utf8').catch(() => ''))) await writeFile(OUTPUT, source);
}
