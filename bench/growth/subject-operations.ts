// Collision, tile maps, particles, text and animation.
import {
  Body,
  bodiesInBox,
  bodiesInCircle,
  burstParticles,
  contactsOf,
  countParticles,
  defineParticles,
  getTile,
  measureText,
  ParticleEmitter,
  path,
  raycast,
  setTile,
  spawnMap,
  Text,
  TileLayer,
  Touching,
  Velocity,
} from 'kinora';
import { checking, despawning, type Operations, placeOf } from './operation.js';

export const sparks = defineParticles({ lifetime: 9 });

export const SUBJECT_OPERATIONS: Operations = {
  'spawn a body': ({ world, count, spawn }) => ({
    call: (index) => spawn(index, Body(), Velocity()),
    isDone: () => world.query(Body).length === count,
  }),
  'despawn a body that stands on a floor': (setting) => {
    const { world, count, spawn } = setting;
    const floor = spawn(0, Body({ type: 'static', width: 64 * count, offsetY: 16 }));
    const items = Array.from({ length: count }, (_, index) =>
      spawn(0, Body({ offsetX: 24 * index }), Velocity({ y: 60 }), Touching()),
    );
    const call = (index: number): boolean => {
      const { ground } = world.get(items[index], Touching);
      world.despawn(items[index]);
      return ground === floor;
    };
    return checking(count, call);
  },
  'raycast, bodiesInBox and bodiesInCircle': ({ world, count, spawnAll }) => {
    const items = spawnAll(() => [Body({ type: 'static' })]);
    return checking(count, (index) => {
      const { x, y } = placeOf(index);
      const hit = raycast(world, { x: x - 12, y, toX: x + 12, toY: y });
      const [inBox] = bodiesInBox(world, { x, y, width: 4, height: 4 });
      return hit?.entity === items[index] && inBox === bodiesInCircle(world, { x, y, radius: 4 })[0];
    });
  },
  'bodiesInCircle, and despawn': ({ world, spawnAll }) => {
    spawnAll(() => [Body({ type: 'static' })]);
    const call = (index: number): void => {
      const { x, y } = placeOf(index);
      world.despawn(bodiesInCircle(world, { x, y, radius: 4 })[0]);
    };
    return { call, isDone: () => world.query(Body).length === 0 };
  },
  'contactsOf, and despawn': ({ world, count, spawnAll }) => {
    const items = spawnAll(() => [Body({ sensor: true })]);
    spawnAll(() => [Body({ type: 'static' })]);
    return checking(count, (index) => {
      const [{ other }] = contactsOf(world, items[index]);
      world.despawn(other);
      return other !== 0;
    });
  },
  'setTile and getTile': ({ world, count, assets }) => {
    spawnMap(world, assets.map);
    const [layer] = world.query(TileLayer);
    const tile = getTile(world, layer, 0, 0);
    return checking(count, (index) => {
      setTile(world, layer, index % 200, 1 + Math.floor(index / 200), tile);
      return tile !== null && getTile(world, layer, index % 200, 1 + Math.floor(index / 200)) === tile;
    });
  },
  burstParticles: ({ world, count, assets }) => ({
    call: (index) => burstParticles(world, sparks, { texture: assets.image, x: index, y: 0 }),
    isDone: () => countParticles(world) === count,
  }),
  'despawn a particle emitter': (setting) =>
    despawning(
      setting,
      setting.spawnAll(() => [ParticleEmitter({ style: sparks, texture: setting.assets.image, burst: 1 })]),
    ),
  'set and measure a text': ({ world, count, spawnAll }) => {
    const items = spawnAll(() => [Text()]);
    return checking(count, (index) => {
      world.set(items[index], Text, { text: `item ${index}` });
      return measureText(world, items[index]).width > 0;
    });
  },
  'add a shape to one path': ({ count }) => {
    const shapes = path();
    return {
      call: (index) => shapes.rect(index, 0, 1, 1).fill('red'),
      isDone: () => shapes.layers.length === count,
    };
  },
};
