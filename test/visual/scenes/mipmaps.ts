import { Cache, SolidFill, Sprite, TilingSprite, Transform } from 'kinora';
import { blocks, paint } from '../art.js';
import { BLACK, GREEN, WHITE } from '../colors.js';

/** White columns, one texel wide and eight apart. */
const lines = (background, options) =>
  paint(
    128,
    128,
    (pen) => {
      Object.assign(pen, { fillStyle: background }).fillRect(0, 0, 128, 128);
      for (let x = 0; x < 128; x += 8) Object.assign(pen, { fillStyle: '#fff' }).fillRect(x, 0, 1, 128);
    },
    options,
  );
const GREY = [32, 32, 32];

export default {
  edges: 'smoothed',
  assets: {
    opaque: lines('#000'),
    clear: lines('#0000'),
    crisp: lines('#000', { pixelArt: true }),
    atlas: blocks('rrr rgr rrr', 37),
  },
  setup(world, { opaque, clear, crisp, atlas }) {
    const show = (texture, x, y, scaleX, scaleY = scaleX, ...rest) =>
      world.spawn(Transform({ x, y, scaleX, scaleY }), Sprite({ texture, anchorX: 0, anchorY: 0 }), ...rest);
    show(opaque, 0.3, 0, 1 / 8);
    show(clear, 20.6, 0, 1 / 8);
    show(opaque, 40, 0, 1 / 16);
    show(opaque, 60.3, 0, 1 / 8, 1 / 8, Cache());
    show(opaque, 80, 0, 1 / 8, 1 / 8, SolidFill({ color: 'red', amount: 0.5 }));
    // Pixel art takes the nearest texel, which lies between two lines.
    show(crisp, 0, 20, 1 / 8);
    // Squeezing along the lines leaves them sharp.
    show(opaque.frame({ x: 0, y: 0, width: 16, height: 128 }), 40, 20, 1, 1 / 8);
    const turned = opaque.frame({ x: 0, y: 0, width: 64, height: 128, turned: true });
    show(turned, 60, 20, 1 / 4, 1 / 8);
    for (const [index, texture] of [opaque, turned].entries()) {
      const tiles = { texture, width: 37, height: 13, anchorX: 0, anchorY: 0, tileScaleX: 1 / 8, tileScaleY: 1 / 8 };
      world.spawn(Transform({ x: 50 * index, y: 40 }), TilingSprite({ ...tiles, offsetX: 0.3, offsetY: 0.3 }));
    }
    // Tiles of an odd size, cut from between red neighbours, meet at every level with no red and no seam.
    const green = atlas.frame({ x: 37, y: 37, width: 37, height: 37 });
    for (let y = 60, size = 10.3; y < 100; y += size, size /= 1.26)
      for (let x = 0; x < 100; x += size) show(green, x, y, size / 37);
  },
  probes: [
    [0, 0, 16, 16, GREY],
    [21, 0, 37, 16, GREY],
    [40, 0, 48, 8, GREY],
    [62, 1, 75, 15, GREY],
    [80, 0, 96, 16, [143, 16, 16]],
    [0, 20, 16, 36, BLACK],
    [40, 20, 41, 36, WHITE],
    [41, 20, 48, 36, BLACK],
    [60, 20, 76, 36, GREY],
    [0, 40, 37, 53, GREY],
    [50, 40, 87, 53, GREY],
    [0, 60, 100, 100, GREEN],
  ],
};
