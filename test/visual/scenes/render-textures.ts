import * as K from 'kinora';
import { BLACK, BLUE, GREEN, RED, WHITE, YELLOW } from '../colors.js';

const { Sprite, Transform, createRenderTexture, drawToTexture } = K;
const square = (color, side = 10) => K.Shape({ path: K.path().rect(0, 0, side, side).fill(color) });
const show = (world, texture, x, y, ...others) =>
  world.spawn(Transform({ x, y }), Sprite({ texture, anchorX: 0, anchorY: 0 }), K.ScreenFixed(), ...others);
let later;

export default {
  setup(world, { white, quarters }) {
    const create = (options) => createRenderTexture(world, { width: 20, height: 20, ...options });

    // A camera on a sprite that is far off the screen, shown plainly, tinted, in a group, as a frame and tiled.
    const monitor = create();
    const watched = world.spawn(Transform({ x: 500, y: 500, scaleX: -1 }), Sprite({ texture: quarters }));
    world.spawn(Transform({ x: 500, y: 500 }), K.Camera(), K.RenderToTexture({ texture: monitor }));
    show(world, monitor, 0, 0);
    world.set(show(world, monitor, 25, 0), Sprite, { tint: 0x808080 });
    show(world, monitor, 50, 0, K.Cache());
    show(world, monitor.frame({ x: 10, y: 10, width: 10, height: 10 }), 75, 0);
    const tiles = K.TilingSprite({ texture: monitor, width: 30, height: 20, anchorX: 0, anchorY: 0 });
    world.spawn(Transform({ x: 0, y: 25 }), tiles, K.ScreenFixed());

    // The outer texture is created first, and shows the inner one. Neither's content is on the screen.
    const [outer, inner] = [create({ background: 'blue' }), create({ density: 2, pixelArt: true })];
    world.spawn(Transform({ x: 15, y: 15 }), Sprite({ texture: inner }), K.RenderToTexture({ texture: outer }));
    const dot = world.spawn(Transform(), square('red'), K.RenderToTexture({ texture: inner }));
    show(world, outer, 50, 25);

    // Fog with two holes, over white.
    const fog = create({ background: 'blue' });
    show(world, white, 0, 50);
    show(world, fog, 0, 50);
    drawToTexture(world, fog, white, { x: 5, y: 5, scale: 0.5, blend: 'erase' });

    // Decals from a hidden brush, which fade.
    const decals = create();
    const brush = world.spawn(Transform({ visible: false }), square('lime'), K.Cache());
    show(world, decals, 25, 50);
    drawToTexture(world, decals, brush);

    // A kept copy of the monitor as it was at first.
    const photo = create();
    show(world, photo, 50, 50);
    drawToTexture(world, photo, monitor, { x: 10, y: 10 });

    // A displacement map that is neutral at first, and then moves a white square 10 px to the right.
    const map = create({ background: 0x808080 });
    show(world, white, 65, 75, K.Displacement({ texture: map, x: 20, y: 0 }));

    // A mesh that shows the monitor, and two kept copies of a mesh whose vertices move in between.
    const grid = (side) => K.gridGeometry({ width: side, height: side, anchorX: 0, anchorY: 0 });
    world.spawn(Transform({ x: 75, y: 25 }), K.Mesh({ geometry: grid(20), texture: monitor }), K.ScreenFixed());
    const prints = create();
    const stamp = world.spawn(Transform({ visible: false }), K.Mesh({ geometry: grid(10), tint: 'red' }));
    show(world, prints, 75, 50);
    drawToTexture(world, prints, stamp);
    const { positions } = world.get(stamp, K.Mesh).geometry;
    positions.set(positions.map((value) => value + 10));
    drawToTexture(world, prints, stamp);

    later = () => {
      K.clearTexture(world, map, 0xc08080);
      world.set(watched, Transform, { scaleX: 1 });
      world.add(dot, square('yellow'));
      drawToTexture(world, fog, white, { x: 15, y: 15, scale: 0.5, blend: 'erase' });
      K.fadeTexture(world, decals, 0.5);
      world.add(brush, square('red'));
      drawToTexture(world, decals, brush, { x: 10, y: 10 });
    };
  },
  after: () => later(),
  probes: [
    [0, 0, 10, 10, RED],
    [10, 0, 20, 10, GREEN],
    [0, 10, 10, 20, BLUE],
    [10, 10, 20, 20, YELLOW],
    [25, 0, 35, 10, [128, 0, 0]],
    [50, 10, 60, 20, BLUE],
    [75, 0, 85, 10, YELLOW],
    [20, 25, 30, 35, RED],
    [50, 25, 55, 45, BLUE],
    [55, 30, 65, 40, YELLOW],
    [0, 50, 10, 60, WHITE],
    [10, 50, 20, 60, BLUE],
    [10, 60, 20, 70, WHITE],
    [25, 50, 35, 60, [0, 127, 0]],
    [35, 50, 45, 60, BLACK],
    [35, 60, 45, 70, RED],
    [50, 50, 60, 60, GREEN],
    [60, 60, 70, 70, BLUE],
    [76, 26, 84, 34, RED],
    [86, 36, 94, 44, YELLOW],
    [75, 50, 85, 60, RED],
    [85, 50, 95, 60, BLACK],
    [85, 60, 95, 70, RED],
    [0, 75, 74, 100, BLACK],
    [76, 76, 94, 94, WHITE],
  ],
};
