import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** Bundles the games' scenes, which are TypeScript, and leaves the engine to be imported as it is published. */
export async function judgeSteps(turns) {
  const bundle = new URL('../../dist/bench/in-node.mjs', import.meta.url);
  await build({
    entryPoints: [fileURLToPath(new URL('in-node.ts', import.meta.url))],
    outfile: fileURLToPath(bundle),
    bundle: true,
    format: 'esm',
    external: ['kinora', 'kinora/*'],
  });
  return (await import(bundle)).judgeSteps(new URL('../../games/', import.meta.url), turns);
}
