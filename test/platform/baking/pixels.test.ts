import * as kinora from 'kinora';
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { start as startInNode } from '../../support/headless.js';

const site = useBrowser();

test.each(['canvas2d', 'webgl'])(
  'on %s, baked shapes, text, images and effects look as they do live',
  async (renderer) => {
    const page = await site.open();
    const gaps = await page.evaluate(async (chosen) => {
      await start({ renderer: chosen, background: '#246' });
      const star = K.path().star(0, 0, 30).fill('gold').stroke('black', { width: 3 });
      const sources = [
        (own) => own.spawn(K.Transform(), K.Shape({ path: star })),
        (own) => own.spawn(K.Transform(), K.Text({ text: 'Åjf', font: 'italic 30px serif' })),
        (own) => own.spawn(K.Transform({ alpha: 0.5 }), K.Sprite({ texture: art.red })),
        (own) =>
          own.spawn(
            K.Transform(),
            K.Sprite({ texture: art.green }),
            K.Shadow({ offsetX: 6, offsetY: 6, blur: 4, color: 'white' }),
          ),
      ];
      const builder = K.createAtlasBuilder();
      for (const source of sources) builder.addFrame(source);
      const atlas = builder.build();
      const picture = (spawn) => {
        const holder = world.spawn(K.Transform({ x: 50, y: 50 }));
        world.setParent(spawn(world), holder);
        game.render();
        world.despawn(holder);
        return pixelsOf(game.canvas).data;
      };
      const gap = (one, other) => one.reduce((most, level, at) => Math.max(most, Math.abs(level - other[at])), 0);
      const empty = picture((own) => own.spawn(K.Transform()));
      return sources.map((source, index) => {
        const baked = picture((own) => own.spawn(K.Transform(), K.Sprite({ texture: atlas.frame(index) })));
        return { fromLive: gap(baked, picture(source)), fromEmpty: gap(baked, empty) };
      });
    }, renderer);
    // Translucent pixels are rounded twice between the two images.
    expect(gaps.filter(({ fromLive, fromEmpty }) => fromLive > 3 || fromEmpty < 100)).toEqual([]);
  },
);

test('identical frames share one rectangle, and padding stays transparent', async () => {
  const page = await site.open();
  const found = await page.evaluate(() => {
    const builder = K.createAtlasBuilder({ padding: 3 });
    for (const [x, color] of [
      [0, 'red'],
      [0, 'blue'],
      [-10, 'red'],
    ])
      builder.addFrame(K.path().rect(x, 0, 10, 10).fill(color));
    const { frames, pages } = builder.build();
    const { image } = pages[0].source;
    return {
      places: frames.map(({ region: { x, y } }) => x + y),
      pivots: frames.map(({ pivotX }) => pivotX),
      inked: pixelsOf(image).data.filter((level, at) => at % 4 === 3 && level > 0).length,
      area: image.width * image.height,
    };
  });
  expect(found).toEqual({ places: [0, 13, 0], pivots: [0, 0, 1], inked: 200, area: 230 });
});

test('a running game draws between time slices, and progress rises to 1', async () => {
  const page = await site.open();
  const { shares, drawn, isSame } = await page.evaluate(async () => {
    await start({ autoStart: true, setup: redSquare });
    const builder = K.createAtlasBuilder();
    const setup = (own, entity, frame) => own.set(entity, K.Transform, { rotation: frame / 50 });
    builder.addFrames(K.path().star(0, 0, 40).fill('gold'), 40, { setup });
    const [seen, counts] = [[], []];
    let frames = 0;
    game.on('frame', () => frames++);
    const sliced = await builder.buildInSlices({
      slice: 1e-9,
      onProgress: (share) => seen.push(share) && counts.push(frames),
    });
    const [one, other] = [sliced, builder.build()].map(({ pages }) => pages[0].source.image.toDataURL());
    return { shares: seen, drawn: counts, isSame: one === other };
  });
  expect(shares).toEqual(shares.toSorted((one, other) => one - other));
  expect([shares[0], shares.at(-1), isSame]).toEqual([0.02, 1, true]);
  // The builder does not wait for a stalled page, so a few slices may run with no frame between them.
  expect(new Set(drawn).size).toBeGreaterThan(0.8 * drawn.length);
});

test('a cancelled build does no more work, and can be started again', async () => {
  const page = await site.open();
  const found = await page.evaluate(async () => {
    const builder = K.createAtlasBuilder();
    let baked = 0;
    builder.addFrames(K.path().circle(0, 0, 5).fill('red'), 9, { setup: () => baked++ });
    const control = new AbortController();
    const onProgress = () => baked === 3 && control.abort(new Error('enough'));
    const failure = await failureOf(() => builder.buildInSlices({ slice: 1e-9, onProgress, signal: control.signal }));
    await nextFrame();
    return [failure, baked, (await builder.buildInSlices()).frames.length];
  });
  expect(found).toEqual(['enough', 3, 9]);
});

/** This function also runs in the page, so it takes the library as an argument. */
function playBaked({ Animation, createAtlasBuilder, defineTimeline, boundsOf, path, Shape, Transform }, game) {
  const builder = createAtlasBuilder({ density: 1.5 });
  const timeline = defineTimeline((own) => {
    own.child('a', [Shape({ path: path().star(3, 0, 20).fill('red').stroke('blue') })]).label('go');
    own.tween('a', Transform, { yoyo: true }).to({ rotation: 1, scaleX: 2 }, 0.5);
  });
  builder.addTimeline(timeline);
  const entity = game.world.spawn(Transform(), Animation({ atlas: builder.build(), name: 'go' }));
  game.step(47);
  return [game.world.hash(), boundsOf(game.world, entity)];
}

test('a game that plays baked frames has the same hash and bounds in Node', async () => {
  const page = await site.open();
  const inPage = await page.evaluate(`start({ seed: 1 }).then((game) => (${playBaked})(K, game))`);
  const { game } = await startInNode({ scene: kinora.defineScene({}), seed: 1, width: 100, height: 100 });
  expect(playBaked(kinora, game)).toEqual(inPage);
});
