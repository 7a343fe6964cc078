import { createCanvas } from '@napi-rs/canvas';
import { decode } from 'fast-png';
import * as K from 'kinora';
import { openHeadlessGame, withGame } from 'kinora/testing';

export function image(width, height, draw) {
  const canvas = createCanvas(width, height);
  draw((color, ...area) => Object.assign(canvas.getContext('2d'), { fillStyle: color }).fillRect(...area));
  return { src: canvas.toDataURL(), type: 'image' };
}

const white = (width, height) => image(width, height, (fill) => fill('white', 0, 0, width, height));

/** A map of white 20 px tiles, from rows of characters: `#` is solid, `-` is one-way, and `_` has a solid lower half. */
export function mapOf(plan, layer = {}) {
  const rows = plan.split(' ');
  const flag = (name) => ({ properties: [{ name, type: 'bool', value: true }] });
  const lowerHalf = { objectgroup: { objects: [{ id: 1, x: 0, y: 10, width: 20, height: 10 }] } };
  const tiles = [flag('solid'), flag('oneWay'), lowerHalf].map((tile, index) => ({ id: index + 1, ...tile }));
  const sizes = { tilewidth: 20, tileheight: 20 };
  const data = [...rows.join('')].map((character) => 1 + '.#-_'.indexOf(character));
  const map = {
    ...sizes,
    width: rows[0].length,
    height: rows.length,
    layers: [{ type: 'tilelayer', data, ...layer }],
    tilesets: [{ firstgid: 1, image: white(80, 20).src, ...sizes, tiles }],
  };
  return { src: `data:application/json;base64,${btoa(JSON.stringify(map))}`, type: 'tileMap' };
}

/** A light that is equally bright over the whole screen. */
export const evenLight = (values) => K.Light({ radius: 1e5, falloff: 0, ...values });

/** A camera that shows the world from (0, 0) to (100, 100) on a white floor, with no ambient light. */
export const spawnLitCamera = (world, lighting, camera) =>
  world.spawn(
    K.Transform({ x: 50, y: 50 }),
    K.Camera({ background: 'white', ...camera }),
    K.Lighting({ ambient: 'black', ...lighting }),
  );

/** Runs `body` with a 100x100 game. `look` takes a screenshot, and returns a function that gives a pixel's red level. */
export function withLitGame(assets, body) {
  const scene = K.defineScene({ assets: { white: white(20, 20), ...assets }, setup() {} });
  return withGame(openHeadlessGame({ scene, width: 100, height: 100 }), async (driver) => {
    await driver.evaluate((running) => {
      globalThis.litGame = running;
    });
    const game = globalThis.litGame;
    globalThis.litGame = undefined;
    const look = async () => {
      const { data } = decode(await driver.screenshot());
      return Object.assign((x, y) => data[4 * (100 * y + x)], { data });
    };
    await body({ game, world: game.world, assets: game.world.assets(scene), look });
  });
}

/** The lowest and the highest level in a rectangle. */
export function rangeIn(red, left, top, right, bottom) {
  const levels = [];
  for (let y = top; y < bottom; y++) for (let x = left; x < right; x++) levels.push(red(x, y));
  return [Math.min(...levels), Math.max(...levels)];
}
