const KINDS = { canvas2d: 'Canvas2D', webgl: 'WebGL' };

/** `engine` names a file in contestants/, and `kind` is the context that it must be found to draw on. */
const onBoth = (title, engine, workload = 'sprites') =>
  Object.entries(KINDS).map(([kind, label]) => ({
    name: title.replace('%', label),
    engine,
    variant: kind,
    kind,
    workload,
  }));

const isPeer = ({ engine }) => !engine.startsWith('kinora');
const named = (wanted) => (result) => result.name === wanted;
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
  contestants: [
    { name: 'Drop-in Stage', engine, variant: 'canvas2d', kind: 'canvas2d', isDropIn: true },
    { name: 'EaselJS Stage', engine, variant: 'canvas2d', kind: 'canvas2d' },
  ],
  targets: [{ ours: 'Drop-in Stage', peers: named('EaselJS Stage'), time: 'done', ...target }],
});

const bodyRace = (shape, title) => ({
  title: `${title} that bounce off each other and four walls`,
  count: 5000,
  pace: { warmUp: 80, dropped: 2, timed: 12 },
  columns: ['Step'],
  contestants: [
    { name: 'Kinora, a whole step', engine: 'kinora-bodies' },
    { name: 'Kinora, ten times as many', engine: 'kinora-bodies', variant: 'tenfold' },
    ...[8, 16, 32].map((size) => ({ name: `Phaser, tree of ${size}`, engine: 'phaser-bodies', variant: size })),
    { name: 'Phaser, no tree', engine: 'phaser-bodies', variant: 0 },
  ].map((contestant) => ({ ...contestant, workload: shape })),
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
 * time that counts. It asks for a `ratio` of speed, or at most for an `extra` share of time or so many `times` as long.
 */
export const RACES = {
  sprites: {
    title: 'moving, turning, smoothed 16 px sprites',
    count: 10000,
    contestants: [
      ...onBoth('Kinora %', 'kinora'),
      ...onBoth('EaselJS %', 'easel'),
      ...onBoth('PixiJS %', 'pixi'),
      { name: 'PixiJS ParticleContainer', engine: 'pixi', variant: 'particles', kind: 'webgl', workload: 'sprites' },
      ...onBoth('Phaser %', 'phaser'),
    ],
    targets: [
      {
        title: 'Canvas2D pixels, against the fastest Canvas2D peer',
        ours: 'Kinora Canvas2D',
        peers: (result) => isPeer(result) && result.kind === 'canvas2d',
        time: 'done',
        ratio: 6,
      },
      {
        title: 'Canvas2D pixels, against the fastest peer',
        ours: 'Kinora Canvas2D',
        peers: isPeer,
        time: 'done',
        ratio: 3.5,
      },
      { title: 'WebGL pixels', ours: 'Kinora WebGL', peers: named('Phaser WebGL'), time: 'done', ratio: 1.5 },
      { title: 'WebGL main thread', ours: 'Kinora WebGL', peers: named('PixiJS WebGL'), time: 'main', ratio: 2 },
    ],
  },
  label: {
    title: 'sprites, with and without a changing score and four shapes over them',
    count: 10000,
    contestants: [...onBoth('Kinora %', 'kinora'), ...onBoth('Kinora %, labelled', 'kinora', 'labelled')],
    targets: extraTargets('A label and shapes', 'labelled'),
  },
  animation: {
    title: 'sprites, with and without a 12-frame-a-second animation on each',
    count: 10000,
    contestants: [...onBoth('Kinora %', 'kinora'), ...onBoth('Kinora %, animated', 'kinora', 'animated')],
    targets: extraTargets('Animation', 'animated'),
  },
  tweens: {
    title: 'eased two-field tweens, there and back without end',
    count: 50000,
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
    pace: { warmUp: 2, dropped: 0, timed: 2 },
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
    contestants: [
      ...onBoth('Kinora %', 'kinora', 'shapes'),
      { name: 'EaselJS Canvas2D', engine: 'easel', variant: 'canvas2d', kind: 'canvas2d', workload: 'shapes' },
      { name: 'EaselJS Canvas2D, cached', engine: 'easel', variant: 'cached', kind: 'canvas2d', workload: 'shapes' },
    ],
    targets: [{ title: 'Shapes, Canvas2D pixels', ours: 'Kinora Canvas2D', peers: isPeer, time: 'done', ratio: 3 }],
  },
  swarm: {
    title: 'foes on screen in a game of Swarm, against as many bare 16 px sprites',
    count: 5000,
    contestants: [
      onBoth('Swarm %', 'kinora-swarm')[0],
      onBoth('EaselJS %', 'easel')[0],
      onBoth('PixiJS %', 'pixi')[0],
      onBoth('Phaser %', 'phaser')[0],
    ],
    targets: [{ title: 'Swarm, Canvas2D pixels', ours: 'Swarm Canvas2D', peers: isPeer, time: 'done', ratio: 1 }],
  },
  maps: {
    title: 'cells a side against a tenth of that, in a scrolling map with two layers of 16 px tiles',
    count: 1000,
    pace: { warmUp: 200, dropped: 2, timed: 30 },
    contestants: [
      ...onBoth('Kinora %', 'kinora-map', 'smallMap'),
      ...onBoth('Kinora %, large', 'kinora-map', 'largeMap'),
    ],
    targets: extraTargets('A hundred times the cells', 'large'),
  },
  stage: dropInRace('turning sprites', 10000, 'easel', { title: 'The drop-in, sprites', ratio: 4 }),
  clips: dropInRace('movie clips, each of 4 clips of 4 stars', 100, 'easel-clips', {
    title: 'The drop-in, nested clips',
    ratio: 1,
  }),
  picks: {
    title: 'sprites, and one pixel-exact pick among them',
    count: 10000,
    timer: 'timePicks',
    contestants: [onBoth('Kinora', 'kinora')[0], onBoth('EaselJS', 'easel')[0]],
    targets: [{ title: 'A pick', ours: 'Kinora', peers: isPeer, time: 'done', ratio: 20 }],
  },
};
