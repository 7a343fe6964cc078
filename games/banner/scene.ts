import {
  Accessible,
  after,
  Button,
  defineScene,
  type Entity,
  ease,
  linearGradient,
  Name,
  on,
  Pickable,
  path,
  radialGradient,
  type Scene,
  Shadow,
  Shape,
  Sprite,
  Text,
  type Texture,
  Transform,
  tween,
  type World,
} from 'kinora';
import { Show } from './components.js';
import { cue } from './cue.js';
import type { Theme } from './themes.js';

export const WIDTH = 720;
export const HEIGHT = 260;
const FAMILY = '"Trebuchet MS", "Segoe UI", system-ui, sans-serif';
const HILLS = ['M0 212Q110 150 250 200T520 190T720 200V260H0z', 'M0 228Q90 258 210 226T470 238T720 222V260H0z'];

function spawnLandscape(world: World, { sky, sun, hills }: Theme, cloud: Texture): void {
  const backdrop = path()
    .rect(0, 0, WIDTH, HEIGHT)
    .fill(linearGradient(0, 0, 0, 220, sky));
  const described = Accessible({ label: 'Two hot-air balloons rise over hills, in front of the sun.' });
  world.spawn(Transform(), Shape({ path: backdrop }), Pickable({ cursor: 'pointer' }), described);

  const glow = radialGradient(0, 0, 150, [
    [0.5, `${sun}90`],
    [1, `${sun}00`],
  ]);
  const disc = Shape({ path: path().circle(0, 0, 150).fill(glow).circle(0, 0, 78).fill(sun) });
  const circle = world.spawn(Name({ name: 'circle' }), Transform({ x: 180, y: 160 }), disc);
  cue(world, circle, { at: 0.2, from: { y: 230, scaleX: 0, scaleY: 0 }, seconds: 1.2, ease: ease.backOut });

  for (const [index, [x, y, size]] of [
    [58, 62, 0.8],
    [322, 128, 0.55],
  ].entries()) {
    const puff = world.spawn(Transform({ x, y, scaleX: size, scaleY: size, alpha: 0.85 }), Sprite({ texture: cloud }));
    cue(world, puff, { at: 0.6 + 0.3 * index, from: { x: x - 90, alpha: 0 }, seconds: 1.6 });
  }
  for (const [index, outline] of HILLS.entries()) {
    const hill = world.spawn(Transform({ z: 1 }), Shape({ path: path().svg(outline).fill(hills[index]) }));
    cue(world, hill, { at: 0.15 * index, from: { y: 90 } });
  }
}

function spawnBalloon(world: World, texture: Texture, x: number, y: number, size: number, at: number): void {
  const lift = world.spawn(Name({ name: 'balloon' }), Transform({ x, y, scaleX: size, scaleY: size }));
  const picture = world.spawn(Transform(), Sprite({ texture }));
  world.setParent(picture, lift);
  cue(world, lift, { at, from: { x: x - 40, y: 340, scaleX: size / 2, scaleY: size / 2 }, seconds: 2 });
  if (world.reducedMotion) return;
  tween(world, picture, Transform, { loop: true })
    .to({ y: -7 }, 1.6 + size, ease.sineInOut)
    .to({ y: 0 }, 1.6 + size, ease.sineInOut);
}

function createReplayButton(world: World, { accent, panel }: Theme): Entity {
  const pill = path().rect(-76, -18, 152, 36, 18).fill(accent);
  const look = Button({ looks: { up: 'white', over: 0xe4e4e4, down: 0xbcbcbc } });
  const button = world.spawn(Name({ name: 'replay' }), Transform({ x: 100, y: 182 }), Shape({ path: pill }), look);
  const arrow = path()
    .arc(0, 0, 6, -0.9, 4.2)
    .stroke(panel, { width: 2.2, cap: 'round' })
    .polygon([1, -9, 8, -6, 2, -1])
    .fill(panel);
  const words = Text({
    text: 'Watch again',
    font: `bold 14px ${FAMILY}`,
    color: panel,
    baseline: 'middle',
    maxWidth: 98,
  });
  world.setParent(world.spawn(Transform({ x: -54 }), Shape({ path: arrow })), button);
  world.setParent(world.spawn(Transform({ x: -38 }), words), button);
  return button;
}

function spawnPanel(world: World, theme: Theme): void {
  const { accent, ink, headline, offer } = theme;
  const card = Shape({ path: path().rect(0, 0, 316, 220, [36, 12, 36, 12]).fill(theme.panel) });
  const panel = world.spawn(Name({ name: 'panel' }), Transform({ x: 384, y: 20, z: 2 }));
  world.setParent(world.spawn(Transform(), card, Shadow({ color: '#10103050', offsetY: 5, blur: 16 })), panel);
  cue(world, panel, { at: 1.3, from: { x: WIDTH + 30 } });

  const lines = [
    [22, Text({ text: 'SKYLARK BALLOON FLIGHTS', font: `bold 11px ${FAMILY}`, color: accent, letterSpacing: 2 })],
    [
      42,
      Text({
        runs: [`${headline[0]}\n`, { text: headline[1], color: accent }],
        font: `bold 30px ${FAMILY}`,
        color: ink,
        lineHeight: 33,
      }),
    ],
    [114, Text({ text: offer, font: `14px ${FAMILY}`, color: ink, wrapWidth: 268, lineHeight: 19 })],
  ] as const;
  for (const [index, [y, text]] of lines.entries()) {
    const line = world.spawn(Transform({ x: 24, y }), text, Accessible({ role: '' }));
    world.setParent(cue(world, line, { at: 1.9 + 0.35 * index, from: { y: y + 14, alpha: 0 } }), panel);
  }
  const button = createReplayButton(world, theme);
  world.setParent(
    cue(world, button, { at: 3.2, from: { scaleX: 0.3, scaleY: 0.3, alpha: 0 }, seconds: 0.5, ease: ease.backOut }),
    panel,
  );
}

export function defineBanner(theme: Theme): Scene {
  return defineScene({
    name: 'banner',
    assets: {
      red: { src: 'assets/red-balloon.png', density: 2 },
      teal: { src: 'assets/teal-balloon.png', density: 2 },
      cloud: { src: 'assets/cloud.png', density: 2 },
    },
    setup(world, { red, teal, cloud }) {
      const show = world.single(Show);
      show.plays++;
      show.finished = false;
      spawnLandscape(world, theme, cloud);
      spawnBalloon(world, teal, 292, 72, 0.55, 1.1);
      spawnBalloon(world, red, 176, 88, 0.875, 0.7);
      spawnPanel(world, theme);
      after(world, 3.7, () => {
        show.finished = true;
      });
      // The button's click bubbles up to the stage too.
      on(world, 0, 'click', () => world.scenes.restart());
    },
  });
}
