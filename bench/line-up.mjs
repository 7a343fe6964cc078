const KINDS = { canvas2d: 'Canvas2D', webgl: 'WebGL' };

const onBoth = (title, engine) =>
  Object.entries(KINDS).map(([kind, label]) => ({ name: `${title} ${label}`, engine, variant: kind, kind }));

/** `engine` names a file in contestants/, and `kind` is the context that it must be found to draw on. */
export const CONTESTANTS = [
  ...onBoth('Kinora', 'kinora'),
  ...onBoth('EaselJS', 'easel'),
  ...onBoth('PixiJS', 'pixi'),
  { name: 'PixiJS ParticleContainer', engine: 'pixi', variant: 'particles', kind: 'webgl' },
  ...onBoth('Phaser', 'phaser'),
];

const isPeer = ({ engine }) => engine !== 'kinora';
const named = (wanted) => (result) => result.name === wanted;

export const TARGETS = [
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
];
