import { isPeer, KINDS, named, onBoth } from './contestants.mjs';
import { EFFECT_RACES } from './effect-races.mjs';
import { SPRITE_RACES } from './sprite-races.mjs';

const extraTargets = (title, workload) =>
  Object.values(KINDS).map((label) => ({
    title: `${title}, ${label} pixels`,
    ours: `Kinora ${label}, ${workload}`,
    peers: named(`Kinora ${label}`),
    time: 'done',
    extra: 0.1,
  }));

const dropInRace = (title, count, engine, target) => ({
  title: `${title}, in one program on CreateJS and on the drop-in`,
  count,
  needsRunner: true,
  contestants: [
    { name: 'Drop-in Stage', engine, variant: 'canvas2d', kind: 'canvas2d', isDropIn: true },
    { name: 'EaselJS Stage', engine, variant: 'canvas2d', kind: 'canvas2d' },
  ],
  targets: [{ ours: 'Drop-in Stage', peers: named('EaselJS Stage'), time: 'done', ...target }],
});

const bodyRace = (shape, title) => ({
  title: `${title} that bounce off each other and four walls`,
  count: 5000,
  pace: { warmUp: { frames: 80 }, turn: { frames: 14 } },
  workload: { shape },
  columns: ['Step'],
  contestants: [
    { name: 'Kinora, a whole step', engine: 'kinora-bodies' },
    { name: 'Kinora, ten times as many', engine: 'kinora-bodies', fraction: 10 },
    ...[8, 16, 32].map((size) => ({ name: `Phaser, tree of ${size}`, engine: 'phaser-bodies', variant: size })),
    { name: 'Phaser, no tree', engine: 'phaser-bodies', variant: 0 },
  ],
  targets: [
    { title: `Colliding ${title}`, ours: 'Kinora, a whole step', peers: isPeer, time: 'done', ratio: 3 },
    {
      title: `Ten times the ${title}`,
      ours: 'Kinora, ten times as many',
      peers: named('Kinora, a whole step'),
      time: 'done',
      times: 13,
    },
  ],
});

/**
 * The contestants of a race take turns with each other. A target names our row, the rows to compare it with, and the
 * time that counts. It requires a minimum speed `ratio`, a maximum `extra` fraction of time, or a maximum multiple
 * (`times`). A race with `needsRunner` uses the runner's server or files, and is not in the gallery.
 */
export const RACES = {
  ...SPRITE_RACES,
  ...EFFECT_RACES,
  label: {
    title: 'sprites, with and without a changing score and four shapes over them',
    count: 10000,
    contestants: [
      ...onBoth('Kinora %', 'sprites/kinora'),
      ...onBoth('Kinora %, labelled', 'sprites/kinora', { look: 'labelled' }),
    ],
    targets: extraTargets('A label and shapes', 'labelled'),
  },
  animation: {
    title: 'sprites, with and without a 12-frame-a-second animation on each',
    count: 10000,
    contestants: [
      ...onBoth('Kinora %', 'sprites/kinora'),
      ...onBoth('Kinora %, animated', 'sprites/kinora', { look: 'animated' }),
    ],
    targets: extraTargets('Animation', 'animated'),
  },
  tweens: {
    title: 'eased two-field tweens, there and back without end',
    count: 50000,
    // GSAP has no licence file to redistribute.
    needsRunner: true,
    columns: ['Step'],
    contestants: [
      { name: 'Kinora, a whole step', engine: 'kinora-tweens' },
      { name: 'GSAP', engine: 'gsap' },
      { name: 'TweenJS', engine: 'tweenjs' },
    ],
    targets: [{ title: 'Tweens', ours: 'Kinora, a whole step', peers: isPeer, time: 'done', ratio: 3 }],
  },
  circles: bodyRace('circle', 'circles'),
  boxes: bodyRace('box', 'boxes'),
  loading: {
    title: 'small images, over six connections',
    count: 500,
    pace: { warmUp: { frames: 2 }, turn: { frames: 2 } },
    needsRunner: true,
    columns: ['Complete', 'Drawn once'],
    contestants: [
      { name: 'Kinora', engine: 'kinora-loader' },
      { name: 'PreloadJS, by requests', engine: 'preloadjs', variant: 'requests' },
      { name: 'PreloadJS, by tags', engine: 'preloadjs', variant: 'tags' },
      { name: 'PixiJS', engine: 'pixi-loader' },
    ],
    targets: [
      {
        title: 'Loading, against the peers as they come',
        ours: 'Kinora',
        peers: (result) => isPeer(result) && result.variant !== 'tags',
        time: 'main',
        ratio: 1,
      },
      { title: 'Loading, against tags', ours: 'Kinora', peers: named('PreloadJS, by tags'), time: 'main', ratio: 1 },
    ],
  },
  shapes: {
    title: 'moving, turning, outlined stars, each with a path of its own',
    count: 5000,
    workload: { look: 'shapes' },
    contestants: [
      ...onBoth('Kinora %', 'sprites/kinora'),
      { name: 'EaselJS Canvas2D', engine: 'sprites/easel', variant: 'canvas2d', kind: 'canvas2d' },
      { name: 'EaselJS Canvas2D, cached', engine: 'sprites/easel', variant: 'cached', kind: 'canvas2d' },
    ],
    targets: [{ title: 'Shapes, Canvas2D pixels', ours: 'Kinora Canvas2D', peers: isPeer, time: 'done', ratio: 3 }],
  },
  swarm: {
    title: 'foes on screen in a game of Swarm, against as many bare 16 px sprites',
    count: 5000,
    needsRunner: true,
    contestants: [
      onBoth('Swarm %', 'kinora-swarm')[0],
      onBoth('EaselJS %', 'sprites/easel')[0],
      onBoth('PixiJS %', 'sprites/pixi')[0],
      onBoth('Phaser %', 'sprites/phaser')[0],
    ],
    targets: [{ title: 'Swarm, Canvas2D pixels', ours: 'Swarm Canvas2D', peers: isPeer, time: 'done', ratio: 1 }],
  },
  maps: {
    title: 'cells a side against a tenth of that, in a scrolling map with two layers of 16 px tiles',
    count: 1000,
    pace: { warmUp: { frames: 200 }, turn: { frames: 32 } },
    contestants: [
      ...onBoth('Kinora %', 'kinora-map').map((contestant) => ({ ...contestant, fraction: 0.1 })),
      ...onBoth('Kinora %, large', 'kinora-map'),
    ],
    targets: extraTargets('A hundred times the cells', 'large'),
  },
  stage: dropInRace('turning sprites', 10000, 'sprites/easel', { title: 'The drop-in, sprites', ratio: 4 }),
  clips: dropInRace('movie clips, each of 4 clips of 4 stars', 100, 'easel-clips', {
    title: 'The drop-in, nested clips',
    ratio: 1,
  }),
  picks: {
    title: 'sprites, and one pixel-exact pick among them',
    count: 10000,
    timer: 'timePicks',
    columns: ['Pick'],
    contestants: [onBoth('Kinora', 'sprites/kinora')[0], onBoth('EaselJS', 'sprites/easel')[0]],
    targets: [{ title: 'A pick', ours: 'Kinora', peers: isPeer, time: 'done', ratio: 20 }],
  },
};

/** The races that any static server can host. */
export const PORTABLE_RACES = Object.fromEntries(Object.entries(RACES).filter(([, race]) => !race.needsRunner));
