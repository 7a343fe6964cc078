import {
  Animation,
  Blend,
  Cache,
  createGame,
  defineAtlas,
  defineScene,
  type Entity,
  entityAt,
  path,
  Shape,
  Sprite,
  Text,
  type Texture,
  Transform,
  type World,
} from 'kinora';
import { frameOf, PANEL, STAR_OUTLINE, STRIP, starOf } from '../../page/art.js';
import { Drift, drift } from '../../page/drift.js';
import type { Field, Mover } from '../../page/field.js';
import { enter } from '../../page/harness.js';
import { BACKGROUND } from '../../page/workload.js';
import { addEffect, changeLabels } from '../effects/kinora.js';

function spawnScoreboard(world: World): void {
  const { x, y, width, height, color } = PANEL;
  world.spawn(
    Transform(),
    Shape({ path: path().rect(x, y, width, height, 10).fill(color).stroke('gold', { width: 2 }) }),
  );
  for (const left of [690, 730, 770]) {
    world.spawn(Transform({ x: left, y: 32 }), Shape({ path: path().star(0, 0, 16).fill('gold').stroke('black') }));
  }
  world.spawn(Transform({ x: x + 12, y: y + height / 2 }), Text({ font: 'bold 22px sans-serif', baseline: 'middle' }));
}

function showScore(world: World): void {
  world.set(world.query(Text)[0], Text, { text: `Score ${world.tick}` });
}

function sortByY(world: World): void {
  const { y, z } = world.columns(Transform);
  for (const entity of world.query(Transform, Drift)) z[entity] = y[entity];
}

function spawnMover(world: World, { workload }: Field, mover: Mover, texture: Texture): Entity {
  const { index, x, y, rotation, speedX, speedY, spin } = mover;
  const { alpha, scale } = workload;
  const transform = Transform({ x, y, rotation, alpha, scaleX: scale, scaleY: scale });
  const look = workload.look === 'shapes' ? starShape(index) : Sprite({ texture });
  return mover.isMoving ? world.spawn(transform, look, Drift({ speedX, speedY, spin })) : world.spawn(transform, look);
}

function starShape(index: number): ReturnType<typeof Shape> {
  const { points, fill } = starOf(index);
  return Shape({ path: path().polygon(points).fill(fill).stroke(STAR_OUTLINE, { join: 'round' }) });
}

function spawnField(world: World, field: Field, textures: readonly Texture[]): Entity[] {
  const { look, size, isCached, isAdditive } = field.workload;
  const atlas = defineAtlas({ pages: textures[0], grid: { width: size, height: size }, rate: 60 / STRIP.steps });
  const backdrop = isCached ? world.spawn(Transform(), Cache()) : 0;
  const entities: Entity[] = [];
  for (const mover of field.movers) {
    const { index, image, isChild, isMoving } = mover;
    const entity = spawnMover(world, field, mover, textures[image]);
    if (isChild) world.setParent(entity, entities[index - 1]);
    if (backdrop && !isMoving) world.setParent(entity, backdrop);
    if (isAdditive) world.add(entity, Blend({ mode: 'add' }));
    if (look === 'animated')
      world.add(entity, Animation({ atlas, frame: frameOf(index, 0), ticks: index % STRIP.steps }));
    entities.push(entity);
  }
  if (look === 'labelled') spawnScoreboard(world);
  addEffect(world, field.workload, entities);
  return entities;
}

enter(
  async (field, variant) => {
    const { workload, images, movers, renewals } = field;
    let textures: Texture[];
    let entities: Entity[];
    const renew = (world: World): void => {
      for (let turn = 0; turn < renewals; turn++) {
        const mover = movers[(world.tick * renewals + turn) % movers.length];
        world.despawn(entities[mover.index]);
        entities[mover.index] = spawnMover(world, field, mover, textures[mover.image]);
      }
    };
    const scene = defineScene({
      assets: Object.fromEntries(images.map((image, at) => [at, { src: image.toDataURL(), type: 'image' } as const])),
      setup(world, assets) {
        textures = images.map((_, at) => assets[at]);
        entities = spawnField(world, field, textures);
      },
      systems: [
        drift,
        ...(renewals > 0 ? [renew] : []),
        ...(workload.isSorted ? [sortByY] : []),
        ...(workload.look === 'labelled' ? [showScore] : []),
        ...(workload.effect === 'labels' ? [changeLabels] : []),
      ],
    });
    const { width, height, pixelRatio, isPixelArt: pixelArt } = workload;
    const renderer = variant === 'two threads' ? 'canvas2d' : (variant as 'auto' | 'canvas2d' | 'webgl');
    const game = await createGame({
      scene,
      width,
      height,
      pixelRatio,
      pixelArt,
      background: BACKGROUND,
      renderer,
      autoStart: false,
    });
    // From here on, each frame is slightly shorter than a step, so Kinora pays for interpolation as a real game does.
    game.advance(0.9999 / 60);
    return {
      get canvas() {
        return game.canvas;
      },
      frame: () => game.advance(1 / 60),
      pick: (x, y) => entityAt(game.world, x, y) - 1,
      path: () => game.stats.path,
    };
  },
  { cachesItself: true },
);
