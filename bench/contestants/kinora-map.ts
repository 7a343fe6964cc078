// A camera moves around the middle of a map. The pattern repeats, so every size of map shows the same image.
import { Camera, createGame, defineScene, spawnMap, Transform, type World } from 'kinora';
import { createContext } from '../page/bare-canvas.js';
import { enter } from '../page/harness.js';
import { copyPixels, distance } from '../page/verify.js';
import { BACKGROUND, HEIGHT, SIZE, WIDTH } from '../page/workload.js';

const PERIOD = 10;
const KINDS = 8;
/** The ground has a tile in every cell, and the layer over it in a third of them. */
const LAYERS = [
  (column: number, row: number): number => 1 + (((column % PERIOD) * 3 + (row % PERIOD) * 5) % KINDS),
  (column: number, row: number): number => (((column % PERIOD) + (row % PERIOD)) % 3 ? 0 : KINDS + 1 + (row % 2)),
];

function paintSheet(): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: SIZE * (KINDS + 2), height: SIZE });
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  for (let tile = 0; tile < KINDS + 2; tile++) {
    const inset = tile < KINDS ? 0 : 4;
    pen.fillStyle = `hsl(${tile * 45} 60% ${inset ? 85 : 45}%)`;
    pen.fillRect(tile * SIZE + inset, inset, SIZE - 2 * inset, SIZE - 2 * inset);
  }
  return canvas;
}

function writeMap(side: number, sheet: HTMLCanvasElement): string {
  const sizes = { tilewidth: SIZE, tileheight: SIZE };
  const layers = LAYERS.map((idAt) => ({
    type: 'tilelayer',
    data: Array.from({ length: side * side }, (_, at) => idAt(at % side, Math.floor(at / side))),
  }));
  const tilesets = [{ firstgid: 1, image: sheet.toDataURL(), ...sizes }];
  return URL.createObjectURL(new Blob([JSON.stringify({ width: side, height: side, ...sizes, layers, tilesets })]));
}

/** The camera's distance from its starting position. */
const wandered = (steps: number, speed: number): number => speed * Math.abs((steps % 120) - 60);

function drawPlainly(sheet: HTMLCanvasElement, middle: number, steps: number, layers = LAYERS): Uint8ClampedArray {
  const context = createContext();
  const [left, top] = [middle + wandered(steps, 3) - WIDTH / 2, middle + wandered(steps, 2) - HEIGHT / 2];
  for (const idAt of layers) {
    for (let row = Math.floor(top / SIZE); row * SIZE < top + HEIGHT; row++) {
      for (let column = Math.floor(left / SIZE); column * SIZE < left + WIDTH; column++)
        context.drawImage(
          sheet,
          (idAt(column, row) - 1) * SIZE,
          0,
          SIZE,
          SIZE,
          column * SIZE - left,
          row * SIZE - top,
          SIZE,
          SIZE,
        );
    }
  }
  return copyPixels(context.canvas);
}

enter(async ({ movers: { length: side } }, variant) => {
  const [sheet, middle] = [paintSheet(), Math.floor(side / 2 / PERIOD) * PERIOD * SIZE];
  const wander = (world: World): void => {
    const { x, y } = world.columns(Transform);
    const [camera] = world.query(Camera);
    x[camera] = middle + wandered(world.tick + 1, 3);
    y[camera] = middle + wandered(world.tick + 1, 2);
  };
  const scene = defineScene({
    assets: { map: { src: writeMap(side, sheet), type: 'tileMap' } },
    setup(world, { map }) {
      spawnMap(world, map);
      world.spawn(Camera());
    },
    systems: [wander],
  });
  const renderer = variant as 'canvas2d' | 'webgl';
  const game = await createGame({
    scene,
    width: WIDTH,
    height: HEIGHT,
    background: BACKGROUND,
    renderer,
    autoStart: false,
  });
  game.advance(0.9999 / 60);
  return {
    canvas: game.canvas,
    frame: () => game.advance(1 / 60),
    path: () => game.stats.path,
    compare: (drawn) => ({
      right: distance(drawn, drawPlainly(sheet, middle, game.world.tick)),
      wrong: Math.min(
        distance(drawn, drawPlainly(sheet, middle, game.world.tick - 1)),
        distance(drawn, drawPlainly(sheet, middle, game.world.tick, LAYERS.slice(0, 1))),
      ),
    }),
  };
});
