import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const site = useBrowser();

test('on WebGL, sprites with different fills and with none share one draw call', async () => {
  const page = await site.open();
  const found = await page.evaluate(async () => {
    const setup = (world, { red, green }) => {
      for (let index = 0; index < 5; index++) {
        const sprite = K.Sprite({ texture: index % 2 ? green : red });
        world.spawn(
          K.Transform({ x: 10 + 20 * index, y: 10 }),
          sprite,
          K.SolidFill({ color: 'blue', amount: index / 5 }),
        );
      }
    };
    const game = await start({ renderer: 'webgl', setup });
    game.render();
    return [game.stats.drawCalls, pixelAt(10, 10), pixelAt(50, 10), pixelAt(90, 10)];
  });
  expect(found).toEqual([1, [255, 0, 0, 255], [153, 0, 102, 255], [51, 0, 204, 255]]);
});
