import { describe, expect, test } from 'vitest';
import { GAMES } from '../support/games.js';
import { IS_FULL } from './length.js';
import { expectAlike, look, PAGES, useSite } from './site.js';

const open = useSite();
/** Long enough for a game to leave its title, and fade in. */
const STEPS = 80;
/** The paths smooth edges differently. */
const LEVELS = 2;

const nextFrames = (page) =>
  page.evaluate(() => new Promise((go) => requestAnimationFrame(() => requestAnimationFrame(go))));

/** Each leaves the page as it found it. */
const MISHAPS = {
  'a lost context': (page) => page.evaluate(() => probes.loseContext()),

  async 'a resize to zero'(page) {
    for (const style of ['width:0;height:0;min-height:0;overflow:hidden', 'display:none', '']) {
      await page.evaluate((text) => {
        const room = (probes.canvas().closest('[data-kinora]') ?? probes.canvas()).parentElement;
        room.style.cssText = text;
      }, style);
      await nextFrames(page);
      if (style) await page.evaluate(() => (game.stage ? probes.updateAtNoSize() : game.render()));
    }
  },

  /** `dense` is the picture of a page that has had a ratio of 2 from the start. */
  async 'a change of pixel ratio'(page, dense) {
    const { width, height } = page.viewport();
    const usual = await page.evaluate(() => probes.canvas().width);
    for (const ratio of [2, 1]) {
      await page.setViewport({ width, height, deviceScaleFactor: ratio });
      // An emulated ratio reaches media queries only when something has them worked out again.
      await page.emulateMediaType(ratio === 2 ? 'screen' : undefined);
      await page.evaluate((wanted) => probes.until(() => game.stage || game.canvas.width === wanted), ratio * usual);
      if (ratio === 2) expectAlike('at a ratio of 2', await look(page), dense, LEVELS);
    }
  },

  async 'a hidden tab'(page) {
    const session = await page.createCDPSession();
    // The step starts its music again.
    await page.evaluate(() => game.stage || (probes.runByHand() ?? game.step()));
    for (const state of ['frozen', 'active']) await session.send('Page.setWebLifecycleState', { state });
    const [isHidden, stepsWhileHidden] = await page.evaluate(async () => {
      if (game.stage) return [document.hidden, 0];
      const { tick } = game.world;
      game.maxFps = Infinity;
      await probes.silence();
      return [document.hidden, game.world.tick - tick];
    });
    expect([isHidden, stepsWhileHidden]).toEqual([true, 0]);
    await page.evaluate(() => {
      const tick = game.world?.tick;
      // The clock is left to run one frame, whose steps are among the ten that follow each mishap.
      game.on?.('frame', () => game.running && game.world.tick > tick && game.maxFps === Infinity && game.pause());
    });
    await session.send('Emulation.setFocusEmulationEnabled', { enabled: true });
    await page.evaluate(() => probes.until(() => !document.hidden && !game.running));
  },
};

/** Plays a spell before each mishap and one after the last. Returns how things stood after each spell. */
async function playThrough(page, mishaps = {}, denseCourse = []) {
  const course = [];
  for (const [index, title] of [...Object.keys(MISHAPS), 'the end'].entries()) {
    const state = await page.evaluate((...given) => probes.play(...given), index + 1, STEPS);
    const [picture, tick] = [await look(page), await page.evaluate(() => game.world?.tick)];
    course.push({ title, state, picture });
    await mishaps[title]?.(page, denseCourse[index]?.picture);
    if (mishaps[title] && title !== 'a hidden tab') {
      const after = await look(page);
      expectAlike(`straight after ${title}`, after, picture, LEVELS);
      expect(after.place, title).toEqual(picture.place);
    }
    if (tick) await page.evaluate((goal) => probes.stepTo(game, goal), tick + 10);
  }
  const facts = await page.evaluate(() => ({
    path: game.stats?.path ?? (game.stage.isWebGL ? 'webgl' : 'stage'),
    voices: probes.sound.started,
    violations: [...new Set(probes.violations)],
  }));
  await page.leave();
  return { course, warnings: page.warnings.filter((text) => text.startsWith('Kinora')), ...facts };
}

describe.each(IS_FULL ? PAGES : ['paddle', 'drop-in'])('%s', (name) => {
  const hasWorld = GAMES.includes(name);
  let untroubled;
  let dense;

  async function expectSameCourse(options, mishaps, denseCourse) {
    untroubled ??= await playThrough(await open(name));
    const troubled = await playThrough(await open(name, options), mishaps, denseCourse);
    for (const [index, { title, state, picture }] of untroubled.course.entries()) {
      expect(troubled.course[index].state, `before ${title}`).toBe(state);
      expectAlike(`${name} before ${title}`, troubled.course[index].picture, picture, LEVELS);
    }
    expect(troubled.voices > 0, 'it is heard').toBe(untroubled.voices > 0 && !options.lacks?.includes('audio'));
    return troubled;
  }

  test.each(['canvas2d', 'webgl'])('on %s, takes the same course through every mishap', async (renderer) => {
    dense ??= await playThrough(await open(name, { ratio: 2 }));
    const { path, warnings } = await expectSameCourse({ renderer }, MISHAPS, dense.course);
    expect([path === 'webgl', warnings]).toEqual([renderer === 'webgl', []]);
  });

  const LACKS = { WebAssembly: /the compositor cannot run/, WebGL: /WebGL2 is not available/, audio: /has no audio/ };
  const lacks = Object.keys(LACKS);

  test('takes the same course with no WebAssembly, WebGL or audio, and says what it lacks', async () => {
    const { warnings } = await expectSameCourse({ lacks, renderer: 'webgl' });
    const told = lacks.filter((lack) => warnings.some((text) => LACKS[lack].test(text)));
    expect(told).toEqual(lacks.filter((lack) => hasWorld && (lack !== 'audio' || untroubled.voices > 0)));
  });

  test('takes the same course under a strict policy, and breaks it only by asking for WebAssembly', async () => {
    const { violations } = await expectSameCourse({ isStrict: true });
    expect(violations).toEqual(['script-src wasm-eval']);
  });
});
