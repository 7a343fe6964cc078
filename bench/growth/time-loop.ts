// Runs one operation in new games, and times the step that calls it.
import { defineScene, type System } from 'kinora';
import { createHeadlessGame, type HeadlessGame } from 'kinora/node';
import { timed } from '../steps/timing.js';
import { createSetting, Item, type Loop, type Operations } from './operation.js';

type Operation = readonly [name: string, prepare: Operations[string]];

export interface Host {
  /** The folder of the gallery's games. */
  readonly games: URL;
  collectGarbage?(): void;
}

export interface Variant {
  readonly order: 'first to last' | 'last to first' | 'shuffled';
  readonly place: 'at the root' | 'under one parent';
  readonly reading: 'alone' | 'with a query';
}

export const VARIANTS: readonly Variant[] = (['first to last', 'last to first', 'shuffled'] as const).flatMap((order) =>
  (['at the root', 'under one parent'] as const).flatMap((place) =>
    (['alone', 'with a query'] as const).map((reading) => ({ order, place, reading })),
  ),
);

const ASSETS = {
  image: 'games/paddle/assets/ball.png',
  beep: 'games/paddle/assets/won.wav',
  map: 'bench/growth/endless.tmx',
} as const;

function listIndices(count: number, order: Variant['order']): number[] {
  const indices = Array.from({ length: count }, (_, index) => (order === 'last to first' ? count - 1 - index : index));
  // A Fisher-Yates shuffle, with a Lehmer generator.
  for (let last = count - 1, state = 1; order === 'shuffled' && last > 0; last--) {
    state = (state * 48271) % 0x7fffffff;
    const other = state % (last + 1);
    [indices[last], indices[other]] = [indices[other], indices[last]];
  }
  return indices;
}

/** A game whose next step makes the calls. */
async function prepareGame(
  games: URL,
  [name, prepare]: Operation,
  variant: Variant,
  count: number,
): Promise<{ game: HeadlessGame; loop: Loop }> {
  let system: System | undefined;
  const scene = defineScene({ assets: ASSETS, systems: [(world, dt) => system?.(world, dt)] });
  const game = await createHeadlessGame({ scene, assetBase: new URL('..', games), capacity: 5 * count + 16 });
  const { world } = game;
  const loop = prepare(createSetting(world, count, variant.place === 'under one parent', world.assets(scene)));
  const indices = listIndices(count, variant.order);
  game.step();
  system = () => {
    for (const index of indices) {
      loop.call(index);
      if (variant.reading === 'alone') continue;
      const items = world.query(Item);
      if (items.length > 0 && !world.has(items[0], Item)) throw new Error(`${name}: the query is out of date`);
    }
  };
  return { game, loop };
}

/**
 * Returns the mean milliseconds of a step that makes `count` calls, in `copies` games that are all prepared first. It
 * throws if a result is wrong.
 */
export async function timeLoop(
  { games, collectGarbage }: Host,
  operation: Operation,
  variant: Variant,
  count: number,
  copies = 1,
): Promise<number> {
  const prepared: { game: HeadlessGame; loop: Loop }[] = [];
  try {
    while (prepared.length < copies) prepared.push(await prepareGame(games, operation, variant, count));
    // Otherwise the step might pay for collecting earlier games.
    collectGarbage?.();
    const took = timed(() => prepared.map(({ game }) => game.step()));
    if (!prepared.every(({ loop }) => loop.isDone()))
      throw new Error(`${operation[0]}: the result of ${count} calls is wrong`);
    return took / copies;
  } finally {
    for (const { game } of prepared) game.destroy();
  }
}
