import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { fromRoot } from '../support/files.js';

const site = useBrowser();

test.each(['canvas2d', 'webgl'])(
  'a plugin made with the script-tag build loads, steps, draws on %s and rewinds',
  async (renderer) => {
    const page = await site.open();
    await page.addScriptTag({ path: fromRoot('dist/kinora.js') });
    const found = await page.evaluate(async (renderer) => {
      const Mark = Kinora.defineComponent('acme.Mark', { texture: Kinora.ref(null) });
      const plugin = Kinora.definePlugin({
        name: 'acme.slide',
        load: async () => 50,
        install(context, stride) {
          let x = 20;
          context.addState({ save: () => x, load: (saved) => (x = saved), hash: () => x });
          context.addSystem(() => (x += stride));
          const { texture } = context.world.columns(Mark);
          context.addPainter(Mark, {
            paint: (entity, quads) => Object.assign(quads, { x, y: 20 }).sprite(texture[entity]),
          });
        },
      });
      const scene = Kinora.defineScene({
        assets: { red: 'red.png' },
        setup: (world, { red }) => world.spawn(Mark({ texture: red })),
      });
      const game = await Kinora.createGame({ scene, plugins: [plugin], renderer, autoStart: false });
      const reds = () => game.render() ?? [20, 120].map((x) => pixelAt(x, 20, game.canvas)[0]);
      const snapshot = game.world.snapshot();
      game.step(2);
      const moved = reds();
      game.world.restore(snapshot);
      return [game.stats.renderer, moved, reds()];
    }, renderer);
    expect(found).toEqual([renderer, [0, 255], [255, 0]]);
  },
);
