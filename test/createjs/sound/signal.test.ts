import { expect, test } from 'vitest';
import { typed } from '../../support/server.js';
import { useSoundPages } from './sound-page.js';

const { agree, ours } = useSoundPages();

test('volume, pan and mute give the same level on each side', async () => {
  const notes = await agree(async ({ Sound }, { note, load, tap }) => {
    await load('mono.wav', 'mono');
    await load('stereo.wav', 'stereo');
    const listen = await tap();
    const measure = async () => note((await listen(0.05)).map((side) => Math.round(100 * side.at(-1)) / 100));
    for (const name of ['mono', 'stereo']) {
      const one = Sound.play(name, { loop: -1 });
      await measure();
      await measure(Object.assign(one, { pan: -1, volume: 0.5 }));
      await measure(Object.assign(one, { pan: 0.25 }), Sound.setVolume(0.8));
      await measure(name === 'mono' ? Sound.setMute(true) : Object.assign(one, { muted: true }));
      Object.assign(Sound, { muted: false, volume: 1 }).stop();
    }
    await measure(Object.assign(Sound.play('mono'), { paused: true }));
  });
  // A panner splits a mono signal with equal power.
  expect([notes[0], notes[3], notes[4], notes[8]]).toEqual([
    [0.35, 0.35],
    [0, 0],
    [0.5, 0.25],
    [0, 0],
  ]);
});

/** Plays a part of a file that rises in four steps, and notes each level that was heard with its length, in tenths. */
async function climb({ Sound, WebAudioPlugin }, { note, load, tap, next }, props, changes) {
  // At the file's own rate nothing is resampled, and the analyser holds four seconds.
  WebAudioPlugin.context = new AudioContext({ sampleRate: 8000 });
  await load('stairs.wav', 'stairs', { audioSprite: [{ id: 'middle', startTime: 100, duration: 200 }] });
  const listen = await tap();
  await next(Object.assign(Sound.play('middle', props), changes), 'complete');
  const [left] = await listen(0.03);
  const runs = [];
  for (const sample of left) {
    const level = Math.round(10 * Math.SQRT2 * sample);
    if (runs.at(-1)?.[0] === level) runs.at(-1)[1]++;
    else runs.push([level, 1]);
  }
  const tenths = runs.map(([level, count]) => [
    level,
    Math.round((10 * count) / Sound.activePlugin.context.sampleRate),
  ]);
  note(tenths.filter(([level, length]) => level > 0 && length > 0));
  const heard = left.slice(
    left.findIndex((sample) => sample > 0.1),
    left.findLastIndex((sample) => sample > 0.1),
  );
  note(heard.every((sample) => sample > 0.1));
}

test('a sprite starts at its offset and loops within itself, with no gap', async () => {
  // Not compared with the original, which leaves gaps on a busy machine.
  const notes = await ours(climb, { args: [{ offset: 100, loop: 1 }] });
  expect(notes).toEqual([
    [
      [3, 1],
      [2, 1],
      [3, 1],
    ],
    true,
  ]);
});

test('a loop that is ended while it plays finishes its current iteration', async () => {
  expect(await ours(climb, { args: [{ loop: -1 }, { loop: 0 }] })).toEqual([
    [
      [2, 1],
      [3, 1],
    ],
    true,
  ]);
});

test("a page may supply the context and the buffer, and route an instance's nodes", async () => {
  const notes = await agree(async ({ Sound, WebAudioPlugin }, { note, load, tap }) => {
    const context = new AudioContext({ sampleRate: 44100 });
    WebAudioPlugin.context = context;
    await load('mono.wav', 'mono');
    const listen = await tap();
    const one = Sound.createInstance('mono');
    one.playbackResource = context.createBuffer(2, 88200, 44100);
    one.playbackResource.getChannelData(0).fill(0.8);
    one.play().gainNode.disconnect();
    one.gainNode.connect(new GainNode(context, { gain: 0.5 })).connect(Sound.activePlugin.gainNode);
    note((await listen(0.05)).map((side) => side.at(-1).toFixed(2)));
    note(one.sourceNode.context === context, one.sourceNode.buffer === one.playbackResource);
  });
  expect(notes).toEqual([
    ['0.40', '0.00'],
    [true, true],
  ]);
});

test('tags play their part at the level of the instance times the master, and stop', async () => {
  const notes = await ours(async ({ Sound, HTMLAudioPlugin }, { note, load, until }) => {
    const { play } = HTMLMediaElement.prototype;
    let tag;
    HTMLMediaElement.prototype.play = function () {
      tag = this;
      note(tag.currentTime);
      return play.call(this);
    };
    Sound.registerPlugins([HTMLAudioPlugin]);
    await load('a.wav', 'a');
    const one = Sound.play('a', { startTime: 500, duration: 400, volume: 0.5, loop: -1 });
    await until(() => tag);
    note(tag.volume);
    await until(() => tag.currentTime > 0.5);
    Sound.volume = 0.5;
    note(tag.volume, tag.paused);
    Sound.muted = true;
    note(tag.muted, one.stop().playState, tag.paused);
  });
  expect(notes).toEqual([0.5, 0.5, [0.25, false], [true, 'playFinished', true]]);
});

test('while audio is locked effects pass in silence, and a click starts the music but does not undo a suspension', async () => {
  const start = `const { Sound, WebAudioPlugin } = createjs;
    WebAudioPlugin.context = new AudioContext({ sampleRate: 8000 });
    const until = async (isDone) => { while (!isDone()) await new Promise((resolve) => setTimeout(resolve, 5)); };
    Sound.registerSounds([{ src: 'mono.wav' }, { src: 'stereo.wav' }]);
    const { context, gainNode } = Sound.activePlugin;
    const analyser = gainNode.connect(new AnalyserNode(context, { fftSize: 32768 }));
    const samples = new Float32Array(32768);`;
  const files = { 'locked.html': typed('text/html', `<script src="library.js"></script><script>${start}</script>`) };
  const seen = [];
  await ours(() => {}, {
    files,
    async act(first, site) {
      const page = await first.browser().newPage();
      await page.goto(`${site.url}locked.html`);
      const session = await page.createCDPSession();
      // Puppeteer's own `evaluate` counts as a gesture.
      const run = async (action) => {
        const options = { expression: `(${action})()`, awaitPromise: true, returnByValue: true };
        seen.push((await session.send('Runtime.evaluate', options)).result.value);
      };
      await run(async () => {
        await until(() => Sound.loadComplete('mono.wav') && Sound.loadComplete('stereo.wav'));
        const music = Sound.play('mono.wav', { loop: -1, volume: 0.5 });
        const effect = Sound.play('stereo.wav', { duration: 20 });
        await until(() => effect.playState === 'playFinished');
        return [context.state, music.playState, music.position];
      });
      await page.mouse.click(5, 5);
      await run(async () => {
        await until(() => context.currentTime > 0.05);
        analyser.getFloatTimeDomainData(samples);
        await context.suspend();
        return Math.max(...samples).toFixed(2);
      });
      await page.mouse.click(5, 5);
      await run(() => new Promise((resolve) => setTimeout(() => resolve(context.state), 50)));
      await page.close();
    },
  });
  expect(seen).toEqual([['suspended', 'playSucceeded', 0], (0.25 * Math.SQRT1_2).toFixed(2), 'suspended']);
});
