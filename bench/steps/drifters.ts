import { defineScene, type Entity, Sprite, type System, type Texture, Transform, type World } from 'kinora';
import { createHeadlessGame, type HeadlessGame } from 'kinora/node';
import { Drift, drift } from '../page/drift.js';

export const SPIN = 1 / 16;
export const xOf = (serial: number): number => (serial * 337) % 800;
export const yOf = (serial: number): number => (serial * 211) % 600;
export const speedOf = (serial: number): number => (serial % 17) / 4 - 2;

export function spawnDrifter(world: World, texture: Texture, serial: number): Entity {
  return world.spawn(
    Transform({ x: xOf(serial), y: yOf(serial) }),
    Sprite({ texture }),
    Drift({ speedX: speedOf(serial), speedY: speedOf(serial + 5), spin: SPIN }),
  );
}

/** Creates an empty game that runs the drift system between two of the caller's systems. */
export async function openDrifters(
  games: URL,
  capacity: number,
  before: System[] = [],
  after: System[] = [],
): Promise<{ game: HeadlessGame; texture: Texture }> {
  const scene = defineScene({ assets: { ball: 'paddle/assets/ball.png' }, systems: [...before, drift, ...after] });
  const game = await createHeadlessGame({ scene, assetBase: games, capacity });
  return { game, texture: game.world.assets(scene).ball };
}
