// Eight sprites of one sound file.
import { Button, type Entity, ease, on, playSound, Shape, Transform, tween, type World } from 'kinora';
import { Pad } from '../components.js';
import { box, COLORS, caption, INSET, note, spawnIn, spawnPanel } from '../look.js';
import { jukebox } from '../scene.js';

const NAMES = ['Kick', 'Snare', 'Hat', 'Clap', 'Tom', 'Zap', 'Coin', 'Chord'];
const TINTS = [COLORS.rose, COLORS.amber, COLORS.mint, COLORS.sky];
const [SIZE_X, SIZE_Y, GAP] = [83, 50, 8];
const AT_REST = 0.16;

export function strikePad(world: World, pad: Entity): void {
  playSound(world, world.assets(jukebox).effects.sprite(world.get(pad, Pad).sprite), { owner: pad, volume: 0.8 });
}

export function spawnPads(world: World, root: Entity): void {
  const panel = spawnPanel(world, root, 'Pads', 'Eight sprites of one file');
  for (const [index, name] of NAMES.entries()) {
    const [x, y] = [INSET + (index % 4) * (SIZE_X + GAP), 38 + Math.floor(index / 4) * (SIZE_Y + GAP)];
    const [face, tint] = [box(SIZE_X, SIZE_Y, 10), TINTS[index % 4]];
    const looks = { up: COLORS.well, over: COLORS.line };
    const pad = spawnIn(world, panel, x, y, Shape({ path: face }), Button({ looks, label: name }));
    const glow = spawnIn(world, pad, 0, 0, Transform({ alpha: AT_REST }), Shape({ path: face, tint }));
    spawnIn(world, pad, SIZE_X / 2 - 12, SIZE_Y - 9, Shape({ path: box(24, 3, 1.5, tint) }));
    spawnIn(world, pad, SIZE_X / 2, SIZE_Y / 2, caption(name, 14, { align: 'center' }));
    spawnIn(world, pad, 7, 11, note(`${index + 1}`, { font: '10px system-ui, sans-serif' }));
    world.add(pad, Pad({ sprite: name.toLowerCase(), index }));
    // A drum sounds on the press, not on the release. Only a click from the keyboard has no press before it.
    on(world, pad, 'pointerdown', () => strikePad(world, pad));
    on(world, pad, 'click', (_, { pointer }) => pointer < 0 && strikePad(world, pad));
    on(world, pad, 'soundstart', (_, { detail }) => {
      const flash = tween(world, glow, Transform, { replace: true }).set({ alpha: 0.85 });
      flash.to({ alpha: AT_REST }, detail.sound.duration + 0.1, ease.quadOut);
    });
  }
}
