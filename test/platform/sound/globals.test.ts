import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { fromRoot } from '../../support/files.js';

const site = useBrowser({ args: ['--autoplay-policy=no-user-gesture-required'] });

/** Each script of a page, and an expression that is true while what the script defined is intact. */
const PAGES = {
  'no globals': ['', '!("Howler" in window || "Sound" in window || "global" in window)'],
  'a function': ['function Sound() {}', 'Object.keys(Sound.prototype).length === 0'],
  constants: [
    'const Sound = 1, Howl = 2, Howler = 3, HowlerGlobal = 4;',
    'Sound + Howl + Howler + HowlerGlobal === 10',
  ],
  'a class': ['class Sound {}', 'Object.getOwnPropertyNames(Sound.prototype).length === 1'],
  'a read-only property': ['Object.defineProperty(window, "Sound", { value: 1 });', 'Sound === 1'],
  'a setter': ['var sets = 0; Object.defineProperty(window, "Howl", { set() { sets++; } });', 'sets === 0'],
  'its own `global`': ['var global = window, Sound = 1;', 'Sound === 1 && global === window'],
  RequireJS: ['var calls = 0; function define() { calls++; } define.amd = {};', 'calls === 0 && !!define.amd'],
  'its own howler': [
    readFileSync(fromRoot('node_modules/howler/dist/howler.js'), 'utf8'),
    'Howler.autoUnlock && Howler.autoSuspend && Howler._howls.length === 0',
  ],
};

test.each(Object.keys(PAGES))('a sound loads and plays on a page with %s, and changes no global', async (name) => {
  const [content, isIntact] = PAGES[name];
  const page = await site.open();
  if (content) await page.addScriptTag({ content });
  const found = await page.evaluate(async () => {
    const started = spyOn(AudioBufferSourceNode.prototype, 'start');
    const before = Object.getOwnPropertyDescriptors(window);
    const scene = K.defineScene({
      assets: { beep: 'beep.wav' },
      setup: (world, { beep }) => K.playSound(world, beep, { loop: true }),
    });
    await K.createGame({ scene, width: 50, height: 50 });
    await until(() => started.length > 0);
    const after = Object.getOwnPropertyDescriptors(window);
    return Object.keys({ ...before, ...after }).filter(
      (key) => key in before !== key in after || !Object.is(before[key].value, after[key].value),
    );
  });
  expect([found, await page.evaluate(isIntact)]).toEqual([[], true]);
});

test.each([
  'const { Audio } = Kinora;',
  'Object.assign(window, Kinora);',
  'class Audio { constructor() { throw new Error("made"); } }',
  'var Audio = 1;',
])('dist/kinora.js plays a sound and a stream after `%s`', async (content) => {
  const page = await site.open();
  await page.addScriptTag({ path: fromRoot('dist/kinora.js') });
  await page.addScriptTag({ content });
  const found = await page.evaluate(async () => {
    const support = await Kinora.soundSupport();
    if (!support.formats.includes('wav')) return support;
    const starts = [spyOn(AudioBufferSourceNode.prototype, 'start'), spyOn(HTMLMediaElement.prototype, 'play')];
    const scene = Kinora.defineScene({
      assets: { beep: 'beep.wav', tune: { src: 'tune.wav', stream: true } },
      setup(world, sounds) {
        for (const sound of Object.values(sounds)) Kinora.playSound(world, sound, { loop: true });
      },
    });
    await Kinora.createGame({ scene, width: 50, height: 50 });
    await until(() => starts.every((calls) => calls.length > 0));
    return support.output;
  });
  expect(found).toBe('webAudio');
});
