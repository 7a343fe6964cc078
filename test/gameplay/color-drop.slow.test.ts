import { describe, expect, test } from 'vitest';
import { clickButton, fractionOf, replayInNode, sceneOf, textsOf, useGallery } from '../support/gallery.js';

const open = useGallery('color-drop');
const slotOf = (kind) => [160 + 160 * kind, 232];

/** The blocks, by kind, once they have appeared. */
async function deal(game) {
  await game.step(60);
  const blocks = [];
  for (const entity of await game.query('Block')) {
    const values = await game.get(entity, 'Block');
    blocks[values.kind] = { entity, home: [values.homeX, values.homeY] };
  }
  return blocks;
}

async function carry(game, from, to) {
  await game.point(...from);
  await game.hold('Pointer');
  await game.step();
  await game.point(...to);
  await game.step();
}

const drop = (game, steps) => game.release('Pointer').then(() => game.step(steps));
const positionOf = (game, { entity }) => game.get(entity, 'Transform').then(({ x, y }) => [x, y]);

describe.each(['canvas2d', 'webgl'])('on %s', (renderer) => {
  test('a wrong drop tweens home, right ones snap in, four win, and Node agrees', async () => {
    const game = await open({ renderer });
    const blocks = await deal(game);
    await carry(game, blocks[0].home, slotOf(1));
    await drop(game, 14);
    const [, onTheWay] = await positionOf(game, blocks[0]);
    await game.step(20);
    expect([onTheWay > 300 && onTheWay < 420, await positionOf(game, blocks[0])]).toEqual([true, blocks[0].home]);

    for (const [kind, block] of blocks.entries()) {
      expect(await sceneOf(game)).toBe('board');
      await carry(game, block.home, [slotOf(kind)[0] + 25, 260]);
      await drop(game, 40);
      expect(await positionOf(game, block)).toEqual([slotOf(kind)[0], 229]);
    }
    expect([await sceneOf(game), await textsOf(game)]).toEqual([
      'won',
      expect.arrayContaining(['All matched!', 'With 1 mistake']),
    ]);
    await game.step(40);
    expect(await fractionOf(await game.screenshot(), 0xffffff)).toBeGreaterThan(0.1);
    expect(await game.state()).toMatchObject({
      hash: await replayInNode(game, 'color-drop'),
      stats: { renderer },
    });

    await clickButton(game, 'Play again');
    expect([await sceneOf(game), await game.single('Tally')]).toEqual(['board', { matches: 0, mistakes: 0 }]);
  });
});

test('the held block is drawn in front, and a drop on nothing is no mistake', async () => {
  const game = await open();
  const blocks = await deal(game);
  const [hindmost, next] = [160, 320].map((x) => blocks.find(({ home }) => home[0] === x));
  const colorOf = (block) => [0xf0526a, 0xf9b82e, 0x3dbd7d, 0x4193f0][blocks.indexOf(block)];
  const shares = async () =>
    Promise.all([hindmost, next].map(async (block) => fractionOf(await game.screenshot(), colorOf(block))));
  await carry(game, hindmost.home, next.home);
  await game.step(10);
  const [held, covered] = await shares();
  expect([held > 0.02, covered < 0.005]).toEqual([true, true]);
  expect(await game.evaluate(({ world }, parent) => world.children(parent).at(-1), await game.find('blocks'))).toBe(
    hindmost.entity,
  );
  await drop(game, 40);
  expect([await positionOf(game, hindmost), (await game.single('Tally')).mistakes]).toEqual([hindmost.home, 0]);
});

test('a matched block stays put', async () => {
  const game = await open();
  const [block] = await deal(game);
  await carry(game, block.home, slotOf(0));
  await drop(game, 30);
  await carry(game, slotOf(0), [400, 400]);
  await drop(game, 30);
  expect([await positionOf(game, block), (await game.single('Tally')).matches]).toEqual([[160, 229], 1]);
});

test('two fingers match two blocks at once', async () => {
  const game = await open({ viewport: { width: 800, height: 600, hasTouch: true } });
  const blocks = await deal(game);
  const fingers = [];
  for (const kind of [0, 1]) fingers.push(await game.page.touchscreen.touchStart(...blocks[kind].home));
  for (const kind of [0, 1]) await fingers[kind].move(...slotOf(kind));
  for (const finger of fingers) await finger.end();
  await game.step(5);
  expect(await game.single('Tally')).toEqual({ matches: 2, mistakes: 0 });
});

test('the blocks are shuffled by the seed, and none starts under its own slot', async () => {
  const orders = [];
  for (const seed of [1, 2, 3, 4]) orders.push((await deal(await open({ seed }))).map(({ home }) => home[0] / 160 - 1));
  expect(new Set(orders.map(String)).size).toBeGreaterThan(1);
  expect(orders.flatMap((order) => order.filter((column, kind) => column === kind))).toEqual([]);
});
