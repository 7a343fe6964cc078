import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';

const GAMES = new URL('../../games/', import.meta.url);

/** Bundles a TypeScript file by its path from this folder. The engine stays external, so it is imported as published. */
async function load(name) {
  const bundle = new URL(`../../dist/bench/${basename(name)}.mjs`, import.meta.url);
  await build({
    entryPoints: [fileURLToPath(new URL(`${name}.ts`, import.meta.url))],
    outfile: fileURLToPath(bundle),
    bundle: true,
    format: 'esm',
    external: ['kinora', 'kinora/*'],
  });
  return import(bundle);
}

function exposeCollector() {
  setFlagsFromString('--expose-gc');
  return runInNewContext('gc');
}

function measureProcessMemory() {
  const collect = exposeCollector();
  // Array buffers are freed after the collection that finds them dead.
  for (let round = 0; round < 2; round++) collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

export const judgeSteps = async (turns) => (await load('in-node')).judgeSteps(GAMES, turns);
export const judgeScaling = async (turns) => (await load('scaling')).judgeScaling(GAMES, turns, measureProcessMemory);
export const judgeGrowth = async (...settings) =>
  (await load('../growth/growth')).judgeGrowth({ games: GAMES, collectGarbage: exposeCollector() }, ...settings);
export const judgeSpawning = async (turns) => (await load('spawning')).judgeSpawning(GAMES, turns);
