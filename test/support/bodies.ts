import { Body, on, provideSolidGrids, Touching, Transform, Velocity } from 'kinora';
import { definePlugin, startPlugin } from 'kinora/plugin';
import { expect } from 'vitest';
import { start } from './headless.js';

export const near = (...numbers) => numbers.map((number) => expect.closeTo(number, 3));
/** A falling body moves half a pixel further in each step. */
export const FALLING = { gravityY: 1800 };

const BOXES = {
  '#': [{ x: 0, y: 0, width: 1, height: 1, oneWay: false }],
  '-': [{ x: 0, y: 0, width: 1, height: 1, oneWay: true }],
  _: [{ x: 0, y: 0.5, width: 1, height: 0.5, oneWay: false }],
};

/** A plugin that provides collision grids. Its API is the list of those grids. */
const textGridsPlugin = definePlugin({
  name: 'test.textGrids',
  install(context) {
    const grids = [];
    provideSolidGrids(context, 'test.textGrids', () => grids);
    return grids;
  },
});

/** Shortcuts to create and read bodies. Speeds are in pixels per second, at 60 steps per second. */
export function bodiesOf(world) {
  return {
    /** A dynamic body unless `body` says otherwise. */
    mover: (x, y, body = {}, velocity = {}) =>
      world.spawn(Transform({ x, y }), Body(body), Velocity(velocity), Touching()),
    /** A static box, by its top left corner. */
    wall: (x, y, width, height, body = {}) =>
      world.spawn(Transform({ x: x + width / 2, y: y + height / 2 }), Body({ type: 'static', width, height, ...body })),
    /** A grid from rows of text: `#` is solid, `-` is one-way and `_` is the lower half of a cell. */
    tiles(rows, { x = 0, y = 0, size = 16, layers = 1 } = {}) {
      const entity = world.spawn();
      const cells = { firstColumn: 0, firstRow: 0, lastColumn: rows[0].length - 1, lastRow: rows.length - 1 };
      const boxesAt = (column, row) => BOXES[rows[row][column]];
      startPlugin(world, textGridsPlugin).push({
        entity,
        x,
        y,
        cellWidth: size,
        cellHeight: size,
        ...cells,
        layers,
        boxesAt,
      });
      return entity;
    },
    positionOf: (entity) => [world.get(entity, Transform).x, world.get(entity, Transform).y],
    velocityOf: (entity) => [world.get(entity, Velocity).x, world.get(entity, Velocity).y],
    /** Returns a list to which each contact event adds `['begin', other]` or `['end', other]`. */
    eventsOf(entity) {
      const events = [];
      for (const kind of ['begin', 'end'])
        on(world, entity, `contact${kind}`, (_, { detail }) => events.push([kind, detail.other]));
      return events;
    },
  };
}

export async function startBodies(options = {}) {
  const started = await start(options);
  return { ...started, ...bodiesOf(started.world) };
}
