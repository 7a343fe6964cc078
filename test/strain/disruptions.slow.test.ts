import { describe, expect, test } from 'vitest';
import { GAMES } from '../support/games.js';
import { capture, expectSimilar, PAGES, useSite } from './site.js';

const open = useSite();
/** Enough steps for a game to leave its title scene and fade in. */
const STEPS = 80;
/** In colour levels out of 255. The drawing paths antialias edges differently. */
const TOLERANCE = 2;

const nextFrames = (page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));

/** Each disruption leaves the page as it found it. */
const DISRUPTIONS = {
  'a lost context': (page) => page.evaluate(() => probes.loseContext()),

  async 'a resize to zero'(page) {
    for (const style of ['width:0;height:0;min-height:0;overflow:hidden', 'display:none', '']) {
      await page.evaluate((text) => {
        const container = (probes.canvas().closest('[data-kinora]') ?? probes.canvas()).parentElement;
        container.style.cssText = text;
      }, style);
      await nextFrames(page);
      if (style) await page.evaluate(() => (game.stage ? probes.updateAtZeroSize() : game.render()));
    }
  },

  /** `highDpiImage` comes from a page that has had a pixel ratio of 2 from the start. */
  async 'a change of pixel ratio'(page, highDpiImage) {
    const { width, height } = page.viewport();
    const normalWidth = await page.evaluate(() => probes.canvas().width);
    for (const ratio of [2, 1]) {
      await page.setViewport({ width, height, deviceScaleFactor: ratio });
      // Media queries see an emulated ratio only after something makes the browser evaluate them again.
      await page.emulateMediaType(ratio === 2 ? 'screen' : undefined);
      await page.evaluate(
        (expected) => probes.waitUntil(() => game.stage || game.canvas.width === expected),
        ratio * normalWidth,
      );
      if (ratio === 2) expectSimilar('at a ratio of 2', await capture(page), highDpiImage, TOLERANCE);
    }
  },

  async 'a hidden tab'(page) {
    const session = await page.createCDPSession();
    // The step restarts the game's music.
    await page.evaluate(() => game.stage || (probes.startWithManualSteps() ?? game.step()));
    for (const state of ['frozen', 'active']) await session.send('Page.setWebLifecycleState', { state });
    const [isHidden, stepsWhileHidden] = await page.evaluate(async () => {
      if (game.stage) return [document.hidden, 0];
      const { tick } = game.world;
      game.maxFps = Infinity;
      await probes.waitForSilence();
      return [document.hidden, game.world.tick - tick];
    });
    expect([isHidden, stepsWhileHidden]).toEqual([true, 0]);
    await page.evaluate(() => {
      const tick = game.world?.tick;
      // The real clock runs one frame. Its steps count towards the ten steps that follow each disruption.
      game.on?.('frame', () => game.running && game.world.tick > tick && game.maxFps === Infinity && game.pause());
    });
    await session.send('Emulation.setFocusEmulationEnabled', { enabled: true });
    await page.evaluate(() => probes.waitUntil(() => !document.hidden && !game.running));
  },
};

/** Plays for a while before each disruption, and once more after the last. Returns a checkpoint for each period of play. */
async function playThrough(page, disruptions = {}, highDpiCheckpoints = []) {
  const checkpoints = [];
  for (const [index, title] of [...Object.keys(DISRUPTIONS), 'the end'].entries()) {
    const state = await page.evaluate((...args) => probes.play(...args), index + 1, STEPS);
    const [image, tick] = [await capture(page), await page.evaluate(() => game.world?.tick)];
    checkpoints.push({ title, state, image });
    await disruptions[title]?.(page, highDpiCheckpoints[index]?.image);
    if (disruptions[title] && title !== 'a hidden tab') {
      const after = await capture(page);
      expectSimilar(`immediately after ${title}`, after, image, TOLERANCE);
      expect(after.bounds, title).toEqual(image.bounds);
    }
    if (tick) await page.evaluate((goal) => probes.stepTo(game, goal), tick + 10);
  }
  const summary = await page.evaluate(() => ({
    path: game.stats?.path ?? (game.stage.isWebGL ? 'webgl' : 'stage'),
    voices: probes.sound.started,
    violations: [...new Set(probes.violations)],
  }));
  await page.finish();
  return { checkpoints, warnings: page.warnings.filter((text) => text.startsWith('Kinora')), ...summary };
}

describe.each(PAGES)('%s', (name) => {
  const hasWorld = GAMES.includes(name);
  let baseline;
  let highDpi;

  async function expectSamePlay(options, disruptions, highDpiCheckpoints) {
    baseline ??= await playThrough(await open(name));
    const disrupted = await playThrough(await open(name, options), disruptions, highDpiCheckpoints);
    for (const [index, { title, state, image }] of baseline.checkpoints.entries()) {
      expect(disrupted.checkpoints[index].state, `before ${title}`).toBe(state);
      expectSimilar(`${name} before ${title}`, disrupted.checkpoints[index].image, image, TOLERANCE);
    }
    expect(disrupted.voices > 0, 'the game plays sound').toBe(
      baseline.voices > 0 && !options.disabled?.includes('audio'),
    );
    return disrupted;
  }

  test.each(['canvas2d', 'webgl'])('on %s, plays the same through every disruption', async (renderer) => {
    // Timing chooses the Canvas2D path. At a scale such as 2.5, a pixel's centre lies exactly between two texels of pixel
    // art, and the two paths take different ones. So both pages are kept on the compositor.
    const pinsPath = hasWorld;
    highDpi ??= await playThrough(await open(name, { pixelRatio: 2, pinsPath }));
    const { path, warnings } = await expectSamePlay({ renderer, pinsPath }, DISRUPTIONS, highDpi.checkpoints);
    expect([path === 'webgl', warnings]).toEqual([renderer === 'webgl', []]);
  });

  const WARNINGS = {
    WebAssembly: /the compositor cannot run/,
    WebGL: /WebGL2 is not available/,
    audio: /has no audio/,
  };
  const disabled = Object.keys(WARNINGS);

  test('plays the same without WebAssembly, WebGL or audio, and warns about each', async () => {
    const { warnings } = await expectSamePlay({ disabled, renderer: 'webgl' });
    const reported = disabled.filter((feature) => warnings.some((text) => WARNINGS[feature].test(text)));
    expect(reported).toEqual(disabled.filter((feature) => hasWorld && (feature !== 'audio' || baseline.voices > 0)));
  });

  test('plays the same under a strict Content Security Policy, which blocks only its WebAssembly', async () => {
    const { violations } = await expectSamePlay({ hasStrictPolicy: true });
    expect(violations).toEqual(['script-src wasm-eval']);
  });
});
