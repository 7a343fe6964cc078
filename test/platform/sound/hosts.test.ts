import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { defineScene, playSound } from 'kinora';
import { expect, test } from 'vitest';
import { readSoundHeader } from '../../../assets/formats/sound/sound-header.js';
import { CORPUS, fromRoot, hasCorpus, wav } from '../../support/files.js';
import { start } from '../../support/headless.js';
import { serve } from '../../support/server.js';
import { ranged } from '../../support/sounds.js';
import { useSoundPages } from './open-page.js';

const { site, open } = useSoundPages();
const OPEN = { 'access-control-allow-origin': '*', 'access-control-expose-headers': 'content-range' };
const tone = (name) => readFileSync(fromRoot('test/assets/sound/tones', name));

test.each([
  ['plays the first', '', 'webAudio', []],
  ['cannot play the first', 'ogg', 'webAudio', []],
  ['has no audio at all', '.', 'none', ['the sound "a.ogg|tune.wav" cannot be played: this browser has no audio']],
])('a browser that %s has the hash that Node has', async (_, refused, output, warnings) => {
  writeFileSync(join(site.folder, 'a.ogg'), tone('tone.ogg'));
  const { run } = await open();
  const found = await run(async (pattern) => {
    const { canPlayType } = HTMLMediaElement.prototype;
    HTMLMediaElement.prototype.canPlayType = function (type) {
      return pattern && new RegExp(pattern).test(type) ? '' : canPlayType.call(this, type);
    };
    if (pattern === '.') window.AudioContext = window.webkitAudioContext = undefined;
    await begin({ a: 'a.ogg|tune.wav' }, { seed: 1, setup: (own, { a }) => K.playSound(own, a, { loop: true }) });
    if (pattern === 'ogg') await reaches(1);
    await steps(40);
    const support = await K.soundSupport();
    return { tick: world.tick, hash: world.hash(), support, warnings: window.warnings, length: art.a.duration };
  }, refused);
  const scene = defineScene({
    assets: { a: 'a.ogg|tune.wav' },
    setup: (own, { a }) => playSound(own, a, { loop: true }),
  });
  const node = await start({ scene, seed: 1, assetBase: site.folder, width: 100, height: 100 });
  node.game.step(found.tick);
  expect(found).toMatchObject({ hash: node.world.hash(), length: 0.5, support: { output }, warnings });
  expect(found.support.formats.includes('ogg')).toBe(refused === '');
});

test('a file that cannot be decoded falls back to the next, and if none is left the game sends a warning', async () => {
  writeFileSync(join(site.folder, 'bad.wav'), wav(1).fill(0x77, 20, 22));
  const { run } = await open();
  const warnings = await run(async () => {
    await begin({ saved: 'bad.wav|missing.wav|beep.wav', lost: 'bad.wav' });
    for (const sound of [art.saved, art.lost]) K.playSound(world, sound, { loop: true });
    await reaches(1);
    return window.warnings;
  });
  expect(warnings).toEqual([expect.stringContaining('"bad.wav" cannot be played: this browser could not decode it')]);
});

test('a decoder that never answers is a time-out that names the sound', async () => {
  const { run } = await open();
  const found = await run(async () => {
    AudioContext.prototype.decodeAudioData = (_) => new Promise(() => {});
    const failure = await failureOf(() => K.createLoader({ timeout: 0.3, retries: 50 }).load('beep.wav'));
    await exposeHowler();
    return [failure, Howler._howls.length];
  });
  expect(found).toEqual([expect.stringMatching(/"beep\.wav".*timed out/), 0]);
});

test('music streams through an audio element, waits for a gesture, and follows its volume, a seek and a pause', async () => {
  const server = await serve({ 'long.wav': ranged(wav(300)) }, OPEN);
  const { run, click } = await open({ locked: true });
  const before = await run(async (src) => {
    // A meter can read a cross-origin audio element only if the element uses CORS.
    const create = document.createElement.bind(document);
    document.createElement = (name) => Object.assign(create(name), name === 'audio' && { crossOrigin: '' });
    window.fetched = spyOn(window, 'fetch');
    window.tried = spyOn(HTMLMediaElement.prototype, 'play');
    await begin({ long: { src, stream: true } });
    window.voice = K.playSound(world, art.long, { volume: 0.5 });
    await until(() => tried.length > 0);
    await steps(10);
    return [art.long.duration, fetched.map(({ given }) => given[1].headers), tried.length, playingTags().length];
  }, `${server.url}long.wav`);
  expect(before).toEqual([300, [[['range', 'bytes=0-65535']]], 1, 0]);
  await click();
  const after = await run(async () => {
    await until(() => playingTags().length > 0);
    const meter = meterOnTag(playingTags()[0]);
    await reaches(0.5, 0.5, meter);
    world.set(K.busOf(world, 'music'), K.SoundBus, { volume: 0.5 });
    await reaches(0.25, 0.25, meter);
    world.set(voice, K.Audio, { position: 200 });
    await until(() => playingTags()[0]?.currentTime > 200.05);
    game.pause();
    return [playingTags().length, warnings];
  });
  expect(after).toEqual([0, []]);
});

test('a sound on an origin that allows no fetch is played by an audio element, and one that is missing there is an error', async () => {
  const server = await serve({ 'a.wav': ranged(wav(8)) });
  const { run } = await open();
  const found = await run(async (base) => {
    const logged = spyOn(console, 'warn');
    const assets = { told: { src: 'a.ogg|a.wav', duration: 7 }, untold: 'a.wav' };
    await begin(assets, { assetBase: base });
    K.playSound(world, art.told, { loop: true });
    await until(() => playingTags()[0]?.currentTime > 0.1);
    const failure = await failureOf(() => game.loader.load('b.wav'));
    return [art.told.duration, art.untold.duration, logged.map(({ given }) => given[0]), failure];
  }, server.url);
  const warning = expect.stringContaining('"a.wav", so its duration may differ between hosts');
  expect(found).toEqual([7, 8, [warning], expect.stringContaining('it could not be fetched')]);
});

test('a page that is opened from disk plays its sounds through an audio element', async () => {
  const { run } = await open({ url: pathToFileURL(join(site.folder, 'index.html')).href });
  const found = await run(async () => {
    await begin({ tune: { src: 'tune.wav', duration: 8 } });
    K.playSound(world, art.tune, { loop: true, volume: 0.5 });
    await until(() => playingTags()[0]?.currentTime > 0.1);
    return [playingTags().map(({ volume }) => volume), window.warnings];
  });
  expect(found).toEqual([[0.5], []]);
});

test('with no Web Audio, audio elements play several voices, and repeat a sprite', async () => {
  const { run } = await open();
  const found = await run(async () => {
    const Context = AudioContext;
    window.AudioContext = window.webkitAudioContext = undefined;
    await begin({ tune: { src: 'tune.wav', sprites: { part: { start: 2, duration: 0.2 } } } });
    window.AudioContext = Context;
    for (const volume of [0.3, 0.6]) K.playSound(world, art.tune, { volume, loop: true });
    await until(() => playingTags().length === 2);
    const loud = playingTags().find(({ volume }) => volume > 0.5);
    await reaches(0.6, 0.6, meterOnTag(loud));
    K.stopSounds(world);
    await until(() => playingTags().length === 0);

    K.playSound(world, art.tune.sprite('part'), { loop: true });
    await until(() => playingTags().length === 1);
    const places = [];
    playingTags()[0].addEventListener('seeking', ({ target }) => places.push(Math.floor(target.currentTime)));
    await until(() => places.length >= 3);
    game.destroy();
    return [(await K.soundSupport()).output, places.slice(0, 3), Howler._howls.length, warnings];
  });
  expect(found).toEqual(['htmlAudio', [2, 2, 2], 0, []]);
});

test.skipIf(!hasCorpus)("the lengths of the corpus's real sounds are those that the browser decodes", async () => {
  const folder = join(CORPUS, 'audio');
  const files = readdirSync(folder, { recursive: true }).filter((file) => /\.(wav|ogg|mp3|webm)$/.test(file));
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
