import { defineScene, ease, Input, readSave, type Scene, Sprite, Text, Transform, tween, type World } from 'kinora';
import { library } from '../assets.js';
import { controls, Records } from '../components.js';
import { MIDDLE } from '../court.js';
import { caption, DIM, fontOf, GOLD, PALE, pulse, sound, spawnSky } from '../effects.js';
import { COLORS, marksOf } from '../levels.js';
import { handleMute, isGoPressed, spawnSpeaker } from '../systems/speaker.js';
import { startGame } from './play.js';

const LOGO = `
  rrr...oo..yyy..ggg..b...vvvv
  r..r.o..o.y..y.g..g.b...v...
  rrr..oooo.y..y.g..g.b...vvv.
  r....o..o.y..y.g..g.b...v...
  r....o..o.yyy..ggg..bbb.vvvv`;

function spawnLogo(world: World): void {
  for (const { mark, column, row } of marksOf(LOGO)) {
    const y = 110 + row * 20;
    const picture = Sprite({ texture: world.assets(library).tile, tint: COLORS[mark] });
    const tile = world.spawn(Transform({ x: MIDDLE + column * 20, y }), picture);
    tween(world, tile, Transform, { loop: true })
      .wait(0.9 + column * 0.04)
      .to({ y: y - 16 }, 0.2, ease.quadOut)
      .to({ y }, 0.6, ease.bounceOut)
      .wait(1.8 - column * 0.04);
  }
}

function awaitStart(world: World): void {
  if (!isGoPressed(world)) return;
  sound(world, world.assets(library).gift);
  startGame(world);
}

export const title: Scene = defineScene({
  name: 'title',
  assets: library.assets,
  setup(world, { wide, split, life, paddle, ball }) {
    const { best } = readSave(world, Records);
    spawnSky(world);
    spawnLogo(world);
    spawnSpeaker(world);
    caption(world, best > 0 ? `Best score ${best}` : 'Three levels. Three lives. Mind the ball.', 238, 18, DIM);
    pulse(world, caption(world, 'Press Space or tap to play', 306, 26, GOLD));
    for (const [index, texture] of [wide, split, life].entries()) {
      const text = ['Wide paddle', 'Three balls', 'Extra life'][index];
      const x = MIDDLE + 130 * (index - 1);
      world.spawn(Transform({ x, y: 372 }), Sprite({ texture }));
      world.spawn(Transform({ x, y: 393 }), Text({ text, font: fontOf(14, 400), color: PALE, align: 'center' }));
    }
    world.spawn(Transform({ x: MIDDLE, y: 520 }), Sprite({ texture: paddle }), Input({ controls }));
    const bouncing = world.spawn(Transform({ x: MIDDLE, y: 504 }), Sprite({ texture: ball }));
    tween(world, bouncing, Transform, { loop: true })
      .to({ y: 444 }, 0.4, ease.quadOut)
      .to({ y: 504 }, 0.4, ease.quadIn);
    caption(world, 'Steer with ← →, the mouse or a finger  ·  P pauses  ·  M mutes', 572, 15, DIM);
  },
  systems: [handleMute, awaitStart],
});
