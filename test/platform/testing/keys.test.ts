import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineControls, defineScene, Input } from 'kinora';
import { openGame, openHeadlessGame, withGame } from 'kinora/testing';
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { folderWith } from '../../support/files.js';

const site = useBrowser();

const each = (prefix, endings) => endings.split(' ').map((ending) => prefix + ending);
const numbered = (prefix, first, last) => Array.from({ length: last - first + 1 }, (_, at) => prefix + (first + at));

/** The codes of real keys that the engine accepts, from the W3C's list of `KeyboardEvent.code` values. */
const REAL_KEYS = [
  ...[...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => `Key${letter}`),
  ...[numbered('Digit', 0, 9), numbered('Numpad', 0, 9), numbered('F', 1, 24), numbered('Lang', 1, 5)].flat(),
  ...['Shift', 'Control', 'Alt', 'Meta', 'Bracket', 'Arrow'].flatMap((name) => each(name, 'Left Right')),
  ...each('', 'ArrowUp ArrowDown PageUp PageDown CapsLock NumLock ScrollLock Space Enter Escape Backspace Backquote'),
  ...each('', 'Backslash Delete Insert Home End Minus Equal Semicolon Quote Comma Period Slash Pause PrintScreen'),
  ...each('', 'ContextMenu Help Convert NonConvert KanaMode IntlBackslash IntlRo IntlYen'),
  ...each('Numpad', 'Add Subtract Multiply Divide Decimal Enter Equal Comma ParenLeft ParenRight'),
  ...each('Media', 'PlayPause Select Stop TrackNext TrackPrevious'),
  ...each('AudioVolume', 'Down Mute Up'),
  ...each('Browser', 'Back Favorites Forward Home Refresh Search Stop'),
  ...each('Launch', 'App1 App2 Mail'),
];
/** The engine accepts these too, but Chromium never reports them. */
const OTHER_KEYS = ['NumpadMemoryAdd', 'NumpadHash', 'NumpadStar', 'F25', 'F0', 'LaunchAnything'];
const KEYS = [...REAL_KEYS, ...OTHER_KEYS];

function sceneFor({ defineControls, defineScene, Input }, keys) {
  const controls = defineControls({ actions: { any: keys }, typing: true });
  return defineScene({ setup: (world) => void world.spawn(Input({ controls })) });
}

/** Presses every key in a step of its own, and returns the input that the game recorded. */
async function pressAll(game, modifier) {
  if (modifier) await game.hold(modifier);
  for (const key of KEYS.filter((key) => !modifier || !/^(Shift|Control|Alt|Meta)/.test(key))) {
    await game.press(key);
    await game.step();
  }
  // A page also records facts about its host.
  return (await game.recording()).inputs.filter(([, type]) => type === 'button' || type === 'typed');
}

test.each(['', 'ShiftLeft'])(
  'every key gives the same input in Chromium as in Node, while holding "%s"',
  async (held) => {
    const script = `window.events = [];
    for (const type of ['keydown', 'keyup']) addEventListener(type, (event) => events.push(event), true);
    await K.createGame({ scene: (${sceneFor})(K, ${JSON.stringify(KEYS)}), width: 50, height: 50, seed: 1 });`;
    const html = `${readFileSync(join(site.folder, 'index.html'))}<script type="module">${script}</script>`;
    writeFileSync(join(site.folder, 'keys.html'), html);
    const scene = sceneFor({ defineControls, defineScene, Input }, KEYS);
    const inNode = await withGame(openHeadlessGame({ scene, width: 50, height: 50, seed: 1 }), (game) =>
      pressAll(game, held),
    );
    expect(JSON.stringify(inNode)).toMatch(/IntlBackslash.*NumpadHash/);
    await withGame(openGame(`${site.url}keys.html`, { browser: site.browser, output: folderWith() }), async (game) => {
      expect(await pressAll(game, held)).toEqual(inNode);
      if (held) return;
      const events = await game.page.evaluate(() => events.map(({ type, code }) => `${type} ${code}`));
      expect(events).toEqual(REAL_KEYS.flatMap((key) => [`keydown ${key}`, `keyup ${key}`]));
    });
  },
);
