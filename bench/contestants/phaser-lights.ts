import * as Phaser from 'phaser';
import { enter } from '../page/harness.js';
import {
  AMBIENT,
  cameraX,
  cameraY,
  colorOf,
  compareLit,
  lightX,
  lightY,
  RADIUS,
  SCREEN,
  SIDE,
} from '../page/lit-map.js';
import { LAYERS, paintSheet } from '../page/scrolling-map.js';
import { SIZE } from '../page/workload.js';
import { startPhaser } from './phaser-game.js';

/**
 * The lights' height above the map, as a fraction of how far they reach on it. This one gives nearly the same pools of
 * light as Kinora's. Phaser counts the height in the distance, so its radius and intensity are raised to make up for it.
 */
const ELEVATION = 0.5;
const BOOST = 1 + ELEVATION ** 2;

/** An attenuation that reaches 0 at the radius, times Lambert's cosine law. */
const falloff = (distance: number): number =>
  ((1 - distance ** 2) * ELEVATION) / Math.sqrt(distance ** 2 + ELEVATION ** 2);

enter(async ({ movers }, variant) => {
  const render = { maxLights: movers.length };
  const { scene, advance } = await startPhaser({ type: Phaser.WEBGL, ...SCREEN, render });
  const sheet = paintSheet();
  scene.textures.addCanvas('tiles', sheet);
  for (const idAt of LAYERS) {
    const cells = Array.from({ length: SIDE }, (_, at) => at);
    const data = cells.map((row) => cells.map((column) => idAt(column, row) - 1));
    const map = scene.make.tilemap({ data, tileWidth: SIZE, tileHeight: SIZE });
    const tileset = map.addTilesetImage('tiles') as Phaser.Tilemaps.Tileset;
    map.createLayer(0, tileset, 0, 0, variant === 'layer').setLighting(true);
  }
  scene.lights.enable().setAmbientColor(AMBIENT);
  const lights = movers.map(({ index }) =>
    scene.lights.addLight(0, 0, RADIUS * Math.sqrt(BOOST), colorOf(index), BOOST, ELEVATION * RADIUS),
  );
  let steps = 0;
  return {
    canvas: scene.game.canvas,
    frame() {
      steps++;
      scene.cameras.main.centerOn(cameraX(steps), cameraY(steps));
      for (let at = 0; at < lights.length; at++) lights[at].setPosition(lightX(at, steps), lightY(at, steps));
      advance();
    },
    compare: (drawn) => compareLit(drawn, sheet, { steps, lights: lights.length }, falloff),
  };
});
