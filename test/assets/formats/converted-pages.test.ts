// Draws the atlases whose pages the loader creates itself.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encode } from 'fast-png';
import { expect, test } from 'vitest';
import { BLUE, GREEN, layeredSprite, RED } from '../../support/aseprite-files.js';
import { useBrowser } from '../../support/browser.js';

const site = useBrowser({ source: `export * as engine from 'kinora';` });
const WHITE = [255, 255, 255, 255];

test.each([{ canvasPath: 'compositor' }, { canvasPath: 'drawImage' }, { renderer: 'webgl' }])(
  'rotated libGDX regions and Aseprite files are drawn upright with %j',
  async (options) => {
    const regions = [0, 90, 180, 270].map((angle, index) => `r${angle}\nbounds:${2 * index},0,2,2\nrotate:${angle}\n`);
    // Red and green above blue and white, rotated counter-clockwise by each angle.
    const rows = [
      [RED, GREEN, GREEN, WHITE, WHITE, BLUE, BLUE, RED],
      [BLUE, WHITE, RED, BLUE, GREEN, RED, WHITE, GREEN],
    ];
    writeFileSync(join(site.folder, 'p.png'), encode({ width: 8, height: 2, data: Uint8Array.from(rows.flat(2)) }));
    writeFileSync(join(site.folder, 's.atlas'), `p.png\nsize:8,2\n${regions.join('')}`);
    writeFileSync(join(site.folder, 's.aseprite'), layeredSprite);
    const page = await site.open();
    const drawn = await page.evaluate(async (options) => {
      const { createGame, defineScene, Sprite, Transform } = engine;
      const scene = defineScene({
        assets: { packed: 's.atlas', sprite: 's.aseprite', image: { src: 's.aseprite', type: 'image' } },
        setup(world, { packed, sprite, image }) {
          for (const [index, texture] of [...packed.frames, sprite.frame(1), image].entries())
            world.spawn(Transform({ x: 20 + 40 * index, y: 20, scaleX: 10, scaleY: 20 }), Sprite({ texture }));
        },
      });
      const context = (await createGame({ scene, autoStart: false, pixelArt: true, ...options }))
        .capture()
        .getContext('2d');
      return [0, 1, 2, 3, 4, 5].map((index) =>
        [15, 25].flatMap((y) => [15, 25].map((x) => [...context.getImageData(x + 40 * index, y, 1, 1).data])),
      );
    }, options);
    expect(drawn).toEqual([
      ...Array(4).fill([RED, GREEN, BLUE, WHITE]),
      [RED, BLUE, RED, BLUE],
      [BLUE, RED, BLUE, RED],
    ]);
  },
);
