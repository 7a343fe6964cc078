import { createHash } from 'node:crypto';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, dirname } from 'node:path';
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
const FLAGS =
  '--outFile kernel.wasm --runtime stub --importMemory --noExportMemory -O3 --converge --noAssert --disableWarning 112 --disableWarning 201'.split(
    ' ',
  );

/**
 * Each file in this folder is an extension: a kernel of its own that works in the compositor's memory, and is bundled
 * only with the feature that needs it. A subfolder with the same name holds the files that only that extension imports.
 */
const EXTENSIONS = 'extensions';
/** Each extension keeps its constants in a slot of its own, below `base` in `kernel/index.ts`. */
const [FIRST_SLOT, SLOT_BYTES, BASE] = [2048, 512, 16384];

/** Hashes everything that an output depends on: this script, the compiler's version, the slot and the sources. */
async function fingerprint(names, memoryBase) {
  const hash = createHash('sha256').update(String(memoryBase));
  for (const file of [new URL(import.meta.url), COMPILER, ...names.map((name) => fromRoot(FOLDER, name))])
    hash.update(await readFile(file));
  return hash.digest('hex');
}

async function listOutputs() {
  const files = (await readdir(fromRoot(FOLDER), { recursive: true })).map((name) => name.replaceAll('\\', '/'));
  const names = files.filter((name) => name.endsWith('.ts')).sort();
  const shared = names.filter((name) => !name.startsWith(`${EXTENSIONS}/`));
  const extensions = names.filter((name) => dirname(name) === EXTENSIONS);
  if (FIRST_SLOT + extensions.length * SLOT_BYTES > BASE) throw new Error('the kernel has too many extensions');
  return [
    ...OUTPUTS.map((output) => ({
      ...output,
      entry: 'index.ts',
      sources: shared,
      memoryBase: FIRST_SLOT - SLOT_BYTES,
    })),
    ...extensions.map((entry, index) => {
      const subject = basename(entry, '.ts');
      return {
        stem: `${subject}-kernel`,
        name: `${subject.toUpperCase().replaceAll('-', '_')}_KERNEL_HEX`,
        hasFastPath: 0,
        isRelaxed: 0,
        entry,
        sources: [...shared, entry, ...names.filter((name) => name.startsWith(`${EXTENSIONS}/${subject}/`))],
        memoryBase: FIRST_SLOT + index * SLOT_BYTES,
      };
    }),
  ];
}

/** Throws if a kernel's constants do not fit in its slot, where they would overwrite those of another kernel. */
function checkSlot(binary, entry, memoryBase) {
  const memory = new WebAssembly.Memory({ initial: 1 });
  new WebAssembly.Instance(new WebAssembly.Module(binary), { env: { memory } });
  if (new Uint8Array(memory.buffer, memoryBase + SLOT_BYTES).some(Boolean))
    throw new Error(`${FOLDER}/${entry} has more than ${SLOT_BYTES} bytes of constants`);
}

async function compile({ entry, memoryBase, hasFastPath, isRelaxed }) {
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  // Relaxed SIMD is enabled for one variant only, because the optimiser may emit it wherever it is allowed.
  const features = isRelaxed ? 'simd,relaxed-simd' : 'simd';
  const constants = ['--use', `HAS_FAST_PATH=${hasFastPath}`, '--use', `IS_RELAXED=${isRelaxed}`];
  const layout = ['--baseDir', ROOT, '--memoryBase', String(memoryBase)];
  const given = [`${FOLDER}/${entry}`, ...layout, '--enable', features, ...constants, ...FLAGS];
  const { error, stderr } = await asc.main(given, {
    writeFile: (_, contents) => {
      binary = contents;
    },
  });
  if (error) throw new Error(`the compositor's kernel did not compile:\n${stderr}`);
  // Node 20 cannot instantiate the relaxed variant, whose constants are the same as those of the other two.
  if (!isRelaxed) checkSlot(binary, entry, memoryBase);
  // Hexadecimal preserves repeated byte sequences, so it gzips a fifth smaller than base64.
  return Buffer.from(binary).toString('hex');
}

/** Compiles the compositor's AssemblyScript, and writes it out as modules that hold the bytes. */
export async function buildKernel() {
  for (const { stem, name, sources, ...variant } of await listOutputs()) {
    const heading = `// Built from kernel/ by esbuild.mjs. Its inputs hash to ${await fingerprint(sources, variant.memoryBase)}.\n`;
    const file = fromRoot(`renderers/canvas2d/${stem}.generated.ts`);
    // Skip an up-to-date file. Compiling is slow, and rewriting the file would trigger the file watcher.
    if ((await readFile(file, 'utf8').catch(() => '')).startsWith(heading)) continue;
    await writeFile(file, `${heading}export const ${name}: string = '${await compile(variant)}';\n`);
  }
}
