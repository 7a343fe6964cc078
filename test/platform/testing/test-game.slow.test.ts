// Every test here runs both in Node and in Chromium.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { Transform } from 'kinora';
import { openGame, openHeadlessGame, withGame } from 'kinora/testing';
import { beforeAll, describe, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { folderWith } from '../../support/files.js';
import { playroom, SIZE, Tally } from './sample-game.js';

const site = useBrowser({ source: `export * from './test/platform/testing/sample-game.ts';` });
beforeAll(() => {
  // The page has two games, does not set window.game, and ignores the parameters of its URL.
  const script = `await K.createGame({ scene: K.defineScene({ name: 'advert' }), width: 50, height: 50, autoFocus: false });
    await K.createGame({ scene: playroom, ...SIZE, seed: 99 });`;
  const page = `${readFileSync(join(site.folder, 'index.html'))}<script type="module" src="two.js"></script>`;
  writeFileSync(join(site.folder, 'two.js'), script);
  writeFileSync(join(site.folder, 'two.html'), page);
});

const inPage = (options) =>
  openGame(`${site.url}two.html`, { browser: site.browser, output: folderWith(), ...options });
const HOSTS = {
  Node: () => openHeadlessGame({ scene: playroom, ...SIZE, seed: 3, assetBase: site.folder, output: folderWith() }),
  Chromium: () => inPage({ scene: 'playroom', seed: 3, viewport: { width: 600, height: 400, hasTouch: true } }),
};
const pathIn = (error, name) => new RegExp(`^  ${name}: (.+)$`, 'm').exec(error.message)[1];

async function useEverything(game) {
  await game.hold('KeyD');
  expect(await game.stepUntil(async () => (await game.single(Tally)).held === 5)).toBe(5);
  await game.release('KeyD');
  await game.step();
  await game.press('GamepadA');
  await game.hold('ShiftLeft');
  for (const key of ['KeyA', 'Digit1', 'Slash']) await game.press(key);
  await game.click('turned');
  await game.step();
  await game.tap('The part');
  await game.step();
  await game.drag('coin', 'slot', { steps: 4 });
}

describe.each(Object.entries(HOSTS))('in %s', (_, open) => {
  test('keys, names and drags reach the game through its cameras, and what it did can be read', () =>
    withGame(open(), async (game) => {
      await useEverything(game);
      expect(await game.single(Tally)).toMatchObject({ typed: 'dA!?', clicked: 'turned part ' });
      expect(await game.get('coin', Transform)).toMatchObject({ x: 1080, y: 20 });
      expect(await game.query('Draggable')).toEqual([await game.find('coin')]);
      expect(await game.sounds()).toEqual([0, 6].map((tick) => ({ key: 'beep.wav', tick })));
      // The arm's 90-degree rotation puts its child at (2020, 40), which the second camera shows at (240, 80).
      await game.point('turned');
      await game.step();
      expect(await game.get((await game.query('Input'))[0], 'Input')).toMatchObject({ pointerX: 240, pointerY: 80 });
      expect((await game.state()).tick).toBe(5 + 3 + (4 + 2) + 1);
    }));

  test('an unreachable target, or a condition that never holds, is an error that says why', () =>
    withGame(open(), async (game) => {
      await expect(game.click('cion')).rejects.toThrow('named "cion". Its names are "coin", "slot"');
      await expect(game.click('ghost')).rejects.toThrow('cannot point at "ghost": it is hidden');
      await expect(game.tap('far')).rejects.toThrow('it is off the screen');
      await expect(game.drag('buried', 'slot')).rejects.toThrow('it is covered by "lid"');
      await expect(game.point('mist')).rejects.toThrow('lets the pointer through');
      await expect(game.click(3, Number.NaN)).rejects.toThrow('the y to point at');
      await expect(game.stepUntil(() => false, { limit: 7 })).rejects.toThrow('still false after 7 steps');
      expect((await game.state()).tick).toBe(7);
    }));

  test('a failed assertion leaves a screenshot and a recording, and says where', async () => {
    const error = await withGame(open(), async (game) => {
      await game.step(12);
      expect(1, 'my own check').toBe(2);
    }).catch((thrown) => thrown);
    expect(error).toMatchObject({ message: expect.stringContaining('my own check'), actual: 1, expected: 2 });
    expect(error.stack).toContain(pathIn(error, 'recording'));
    expect(JSON.parse(readFileSync(pathIn(error, 'recording')))).toMatchObject({ ticks: 12, seed: 3 });
    expect(decode(readFileSync(pathIn(error, 'screenshot')))).toMatchObject(SIZE);
  });

  test('a screenshot must have been stored, and be the same', () =>
    withGame(open(), async (game) => {
      const path = join(folderWith(), 'shots/room.png');
      await expect(game.matchScreenshot(path, { update: false })).rejects.toThrow('there is no screenshot at');
      expect(existsSync(path)).toBe(false);
      await game.matchScreenshot(path, { update: true });
      await game.matchScreenshot(path, { update: false });
      await game.drag('coin', 'slot', { steps: 1 });
      const error = await game.matchScreenshot(path, { update: false }).catch((thrown) => thrown);
      // A square of 40 px has moved, so both its old and its new area differ.
      expect(error.message).toContain(`${2 * 40 * 40} pixels differ by more than 8 levels`);
      expect(readFileSync(pathIn(error, 'expected'))).toEqual(readFileSync(path));
      for (const name of ['actual', 'difference'])
        expect(decode(readFileSync(pathIn(error, name)))).toMatchObject(SIZE);
    }));

  test('the random player finds a crash that needs a click and then a key, and its replay crashes too', () =>
    withGame(open(), async (game) => {
      const { error, recording } = await game.playRandomly({ seed: 1, resize: false });
      const message = `trapped at tick ${recording.ticks - 1}`;
      expect(error.message).toContain(message);
      await expect(game.replay(recording)).rejects.toThrow(message);
    }));
});

test("one test gives the same recording on both hosts, and each replays it, which selects the page's game", async () => {
  const play = async (game) => {
    await useEverything(game);
    return game.recording();
  };
  const [fromNode, fromPage] = [await withGame(HOSTS.Node(), play), await withGame(HOSTS.Chromium(), play)];
  expect(fromNode.hashes).toEqual(fromPage.hashes);
  await withGame(inPage(), async (game) => {
    expect((await game.state()).scene).toBe('advert');
    await game.replay(JSON.stringify(fromNode));
    expect(await game.state()).toMatchObject({ scene: 'playroom', hash: fromNode.hashes.at(-1)[1] });
    expect(await game.sounds()).toHaveLength(2);
  });
  await withGame(HOSTS.Node(), async (game) => {
    await game.replay(fromPage);
    expect((await game.get('coin', Transform)).x).toBe(1080);
    await expect(game.replay({ ...fromPage, scene: 'other' })).rejects.toThrow('begins with the scene "other"');
    await expect(game.replay({ ...fromPage, seed: 4 })).rejects.toThrow('diverged from its recording at tick 0');
  });
  await expect(inPage({ scene: 'attic', timeout: 1.5 })).rejects.toThrow('first scenes are "advert", "playroom"');
});

test("another tool's page hooks still run, whether they are installed before or after", async () => {
  const addTool = () => {
    const earlier = window.kinoraTools;
    window.kinoraTools = {
      adjust: async (options) => ({ ...((await earlier?.adjust(options)) ?? options), stepRate: 30 }),
      async adopt(game, options) {
        await earlier?.adopt(game, options);
        game.adoptions = (game.adoptions ?? 0) + 1;
      },
    };
  };
  const later = `document.addEventListener('readystatechange', ${addTool}, { once: true })`;
  for (const script of [addTool, later]) {
    await withGame(
      inPage({ scene: 'playroom', prepare: (page) => page.evaluateOnNewDocument(script) }),
      async (game) => {
        expect([(await game.recording()).stepRate, await game.evaluate((own) => own.adoptions)]).toEqual([30, 1]);
      },
    );
  }
});
