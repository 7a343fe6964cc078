import { mkdirSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { fromRoot, wav } from '../../support/files.js';
import { typed } from '../../support/server.js';
import { agreeInNode } from '../support/in-node.js';
import { useSoundPages } from './sound-page.js';

const { agree, ours } = useSoundPages();

test('with no audio, nothing is registered and every play fails', () => {
  agreeInNode(({ Sound, SoundJS, PlayPropsConfig, BrowserDetect, WebAudioPlugin }, { note, attempt }) => {
    note(SoundJS, Sound.isReady(), Sound.capabilities, Sound.removeSound('a.mp3'), Sound.loadComplete('a.mp3'));
    const names = [];
    for (const name in Sound) names.push(name);
    for (const name of names.sort())
      if (/^(INTERRUPT|PLAY|SUPPORTED|EXTENSION|default|alternate)/.test(name)) note(name, Sound[name]);
    note(WebAudioPlugin.isSupported(), WebAudioPlugin.playEmptySound(), Sound.registerSound('a.mp3', 'a'));
    note(String(Sound.activePlugin), Sound.capabilities, Sound.play('a').playState);
    for (const given of [undefined, 'any', { loop: 2, mine: 1 }]) note(PlayPropsConfig.create(given));
    note(String(new PlayPropsConfig().set({ pan: 1 })), { ...BrowserDetect });
    for (const Kind of [Sound, BrowserDetect]) attempt(() => new Kind());
  });
});

test('a plugin starts when it is first needed, and the master levels are kept in range', () =>
  agree(async ({ Sound, WebAudioPlugin, BrowserDetect }, { note }) => {
    note(WebAudioPlugin.context, Sound.getPreloadHandlers(), Sound.isReady(), { ...BrowserDetect });
    Sound.SUPPORTED_EXTENSIONS.push('flac');
    note(Sound.initializeDefaultPlugins(), Sound.capabilities, Sound.getCapabilities());
    const plugin = Sound.activePlugin;
    note(String(plugin), plugin instanceof WebAudioPlugin, plugin.context === WebAudioPlugin.context);
    // While it runs, the audio thread may write a gain's last value over one that has just been set.
    await plugin.context.suspend();
    const levels = () =>
      note(Sound.volume, Sound.getVolume(), Sound.muted, Sound.getMute(), plugin.gainNode.gain.value);
    for (const volume of [2, -1, '0.25', null, 0.5]) levels(Sound.setVolume(volume));
    for (const muted of [true, null, 0, 1, false]) levels(Sound.setMute(muted));
    note(Sound.registerPlugins([]), Sound.activePlugin === plugin, String(plugin.dynamicsCompressorNode));
  }));

test('sounds are registered in every form, dispatch one event for each registration, and are removed', () =>
  agree(async ({ Sound }, { note, next, load }) => {
    const asked = (...names) => note(names.map((name) => Sound.loadComplete(name)));
    for (const type of ['fileload', 'fileerror']) Sound.on(type, ({ src, id, data }) => note(type, src, id, data));
    note(Sound.registerSound('a.wav', 'a'), Sound.registerSound('a.wav', 'again', '3'));
    asked('a');
    await next(Sound, 'fileload');
    note(Sound.registerSound('a.wav', 'late'), Sound.registerSound('a.xyz', 'unplayable'));
    note(await load('c.wav?v=1.2', 'c', { mine: 1 }, 'in/', { pan: 1 }).then(([, item]) => item));
    await load({ src: { xyz: 'no.xyz', wav: 'plain' }, id: 'plain' }, 'in/');
    note(Sound.registerSounds({ path: 'deep/', manifest: [{ src: 'd.wav', id: 'd' }, { src: 'd.xyz' }] }, 'in/'));
    await next(Sound, 'fileload');
    Sound.alternateExtensions = ['abc', 'ogg'];
    await load('tone.xyz', 'tone');
    Sound.registerSound('missing.wav', 'missing');
    await next(Sound, 'fileerror');
    const names = ['a', 'a.wav', 'late', 'c', 'plain', 'd', 'tone', 'tone.xyz', 'missing', 'unknown'];
    asked(...names);
    Sound.setDefaultPlayProps('a', { volume: 0.5 });
    note(['a', 'again', 'c', 'd'].map((name) => Sound.getDefaultPlayProps(name)));
    const playing = Sound.play('late');
    note(Sound.removeSound('a'), playing.playState, playing.src, Sound.removeSounds([{ src: 'deep/d.wav' }], 'in/'));
    asked(...names);
    note(['again', 'd', 'c'].map((name) => Sound.play(name).playState));
    Sound.removeAllSounds();
    asked(...names);
  }));

test.each(['WebAudioPlugin', 'HTMLAudioPlugin'])('a queue loads sounds for %s as an Animate export does', (plugin) =>
  agree(
    async (createjs, { note, next }, plugin) => {
      const { Sound, LoadQueue } = createjs;
      Sound.registerPlugins([createjs[plugin]]);
      const queue = new LoadQueue(false);
      queue.installPlugin(Sound);
      queue.on('fileload', ({ item, result }) => note(item.id, item.src, item.type, item.data, String(result)));
      queue.loadManifest([
        { src: 'a.wav?1500000000', id: 'a' },
        { src: 'b.wma', id: 'unplayable' },
        { src: 'b.wav', id: 'b', data: { audioSprite: [{ id: 'part', startTime: 100, duration: 200 }] } },
      ]);
      await next(queue, 'complete');
      note(queue.getResult('a').duration, Sound.capabilities);
      for (const name of ['a', 'part', 'unplayable']) {
        const { playState, startTime, duration } = Sound.play(name, { interrupt: Sound.INTERRUPT_EARLY });
        note(playState, startTime, duration);
      }
    },
    { args: [plugin] },
  ),
);

test('a damaged file is an error, and an instance that is made early plays once its file has come', async () => {
  const notes = await ours(async ({ Sound }, { note, next, until }) => {
    for (const attempt of [1, 2]) {
      Sound.registerSound('damaged.wav', `try ${attempt}`);
      note((await next(Sound, 'fileerror')).id);
    }
    const early = Sound.play('a.wav');
    note(early.playState);
    await until(() => early.duration);
    note(
      early.play().playState,
      early.duration,
      Sound.registerSound('no-extension'),
      Sound.play('constructor').playState,
    );
  });
  expect(notes).toEqual(['try 1', 'try 2', 'playFailed', ['playSucceeded', 1000, false, 'playFailed']]);
});

test('a page from before 1.0 gets sound, even if it asks for Flash', async () => {
  const notes = await ours(async ({ Sound, FlashAudioPlugin }, { note, next, state, takeClock }) => {
    FlashAudioPlugin.swfPath = 'flash/';
    note(Sound.getCapability('wav'), Sound.registerPlugin(FlashAudioPlugin), Sound.getCapability('wav'));
    Sound.registerManifest([{ src: 'c.wav', id: 'c' }], 'in/');
    await next(Sound, 'fileload');
    takeClock();
    const instance = Sound.play('c', Sound.INTERRUPT_EARLY, 0, 100, -1, 0.5, 1);
    note(state(instance), instance.pause(), instance.pause(), instance.getPaused(), instance.resume());
    note(state(instance.setVolume(0.25).setPan(-1).setMute(true).setPosition(200).setLoop(2)), instance.getDuration());
    note(Sound.removeManifest([{ src: 'c.wav' }], 'in/'), instance.playState);
  });
  expect(notes).toEqual([
    [null, true, true],
    ['playSucceeded 100 500 0 -1 0.5 1 false false', true, false, true, true],
    ['playSucceeded 200 500 0 2 0.25 -1 false true', 500],
    [[true], 'playFinished'],
  ]);
});

test("loading the script leaves a page's globals alone, and makes no audio context", async () => {
  const before = `function Sound() {} var Howler = 'mine', calls = [];
    function define() { calls.push('define'); } define.amd = {};
    function Audio() { calls.push('Audio'); }
    AudioContext = function () { calls.push('AudioContext'); };`;
  const html = `<link rel="icon" href="data:,"><script>${before}</script><script src="library.js"></script>`;
  const notes = await ours(
    (_, { note }) =>
      note(Sound.name, Sound.length, Howler, 'Howl' in window, 'HowlerGlobal' in window, define.amd, calls),
    { files: { '': typed('text/html', html) } },
  );
  expect(notes).toEqual([['Sound', 0, 'mine', false, false, {}, []]]);
});

test('loading the script adds the global `createjs`, and changes no other', async () => {
  const html = `<link rel="icon" href="data:,">
    <script>
      const readGlobals = () => Object.getOwnPropertyDescriptors(window);
      const before = readGlobals();
    </script>
    <script src="library.js"></script>
    <script>
      const after = readGlobals();
      const differs = (name) => ['value', 'get'].some((part) => !Object.is(before[name]?.[part], after[name]?.[part]));
      const changed = Object.keys({ ...before, ...after }).filter(differs);
    </script>`;
  const notes = await ours((_, { note }) => note(changed), { files: { '': typed('text/html', html) } });
  expect(notes).toEqual([['createjs']]);
});

test('a page that is opened from a disk plays its sounds by tags', () =>
  agree(() => {}, {
    async act(page, { routes }) {
      const folder = fromRoot('test-output/createjs/from-disk');
      const html = `<script src="library.js"></script>`;
      mkdirSync(folder, { recursive: true });
      for (const [name, contents] of Object.entries({
        'index.html': html,
        'library.js': routes['library.js'],
        'a.wav': wav(0.05),
      }))
        writeFileSync(`${folder}/${name}`, contents);
      await page.goto(pathToFileURL(`${folder}/index.html`).href);
      await page.evaluate(async () => {
        const { Sound } = createjs;
        Sound.registerSound('a.wav', 'a');
        await new Promise((resolve) => Sound.on('fileload', resolve));
        const { target } = await new Promise((resolve) => Sound.play('a').on('complete', resolve));
        window.kit = { notes: [String(Sound.activePlugin), target.playState, target.duration], pictures: [] };
      });
    },
  }));
