import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readSoundHeader } from '../../assets/formats/sound/sound-header.js';
import { useBrowser } from '../support/browser.js';
import { CORPUS, hasCorpus } from '../support/files.js';

const site = useBrowser({ args: ['--autoplay-policy=document-user-activation-required'] });

/** Puppeteer's own `evaluate` counts as a gesture, which would unlock sound. */
async function openSounding() {
  const page = await site.open();
  const session = await page.createCDPSession();
  const run = async (action) => {
    const expression = `(${action})()`;
    const { result, exceptionDetails } = await session.send('Runtime.evaluate', {
      expression,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.exception.description);
    return result.value;
  };
  await run(async () => {
    window.started = spyOn(AudioBufferSourceNode.prototype, 'start');
    window.stopped = spyOn(AudioBufferSourceNode.prototype, 'stop');
    // howler plays one silent sample to unlock.
    const real = ({ on }) => on.buffer?.duration >= 0.5;
    window.heard = () => started.filter(real).map(({ on }) => Math.round(on.buffer.duration));
    window.steps = (count) =>
      until(
        (
          (goal) => () =>
            world.tick >= goal
        )(world.tick + count),
      );
    await start({ assets: { beep: 'beep.wav', tune: 'tune.wav' }, autoStart: true });
  });
  const unlock = async () => {
    await page.mouse.click(5, 5);
    await run(() => until(() => Howler.state === 'running').then(() => steps(2)));
  };
  return { page, run, unlock };
}

test('a sound goes through howler to the speakers, and follows its component', async () => {
  const { run, unlock } = await openSounding();
  await unlock();
  const found = await run(async () => {
    const meter = Howler.ctx.createAnalyser();
    Howler.masterGain.connect(meter);
    const samples = new Float32Array(meter.fftSize);
    const loudness = () => meter.getFloatTimeDomainData(samples) ?? Math.hypot(...samples) / Math.sqrt(samples.length);
    // The file is a square wave at half of full scale.
    const reaches = (volume) => until(() => Math.abs(loudness() - volume * 0.48) < 0.02);
    const voice = K.playSound(world, art.beep, { loop: true });
    await reaches(1);
    world.set(voice, K.Audio, { volume: 0.3, rate: 1.5 });
    await reaches(0.3);
    const rate = started.at(-1).on.playbackRate.value;
    for (const [silence, resume] of [
      [() => game.pause(), () => game.start()],
      [() => Object.assign(game, { muted: true }), () => Object.assign(game, { muted: false })],
    ]) {
      silence();
      await reaches(0);
      resume();
      await reaches(0.3);
    }
    world.despawn(voice);
    await reaches(0);
    return [rate, Howler.volume()];
  });
  expect(found).toEqual([1.5, 1]);
});

test('of what was asked for while sound was locked, only the music starts', async () => {
  const { run, unlock } = await openSounding();
  const locked = await run(async () => {
    for (let count = 0; count < 20; count++) K.playSound(world, art.beep);
    K.playSound(world, art.tune, { loop: true });
    await steps(2);
    return [Howler.ctx.state, heard()];
  });
  expect(locked).toEqual(['suspended', []]);
  await unlock();
  expect(new Set(await run(() => heard()))).toEqual(new Set([8]));
});

test("two sounds at once are two voices, and destroying one game leaves another's playing", async () => {
  const { run, unlock } = await openSounding();
  await unlock();
  const found = await run(async () => {
    const first = game;
    const playing = () => Howler._howls.flatMap((howl) => howl._sounds.filter((sound) => !sound._paused)).length;
    for (let count = 0; count < 2; count++) K.playSound(world, art.tune);
    await start({ assets: { tune: 'tune.wav' }, autoStart: true, setup: (own, { tune }) => K.playSound(own, tune) });
    await steps(2);
    const before = playing();
    first.destroy();
    await steps(2);
    return [before, playing(), Howler._howls.length];
  });
  expect(found).toEqual([3, 1, 1]);
});

test.skipIf(!hasCorpus)("the lengths of the corpus's real sounds are those that the browser decodes", async () => {
  const folder = join(CORPUS, 'audio');
  const files = readdirSync(folder, { recursive: true }).filter((file) => /\.(wav|ogg|mp3)$/.test(file));
  const page = await site.open();
  expect(files.length).toBeGreaterThan(0);
  for (const file of files) {
    const bytes = readFileSync(join(folder, file));
    const decoded = await page.evaluate(async (text) => {
      const { buffer } = Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
      return (await new OfflineAudioContext(1, 1, 44100).decodeAudioData(buffer)).duration;
    }, bytes.toString('base64'));
    // Decoders differ by up to an MP3 frame or an Ogg block, in what they trim.
    expect.soft(Math.abs(readSoundHeader(bytes).duration - decoded), file).toBeLessThan(0.03);
  }
});
