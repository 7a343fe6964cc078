export const KINDS = { canvas2d: 'Canvas2D', webgl: 'WebGL' };

/**
 * `engine` names a file in contestants/, and `kind` is the canvas context that it must draw on. A contestant may
 * also override parts of the race's `workload` and `warmUp`, and use only a `fraction` of the race's count.
 */
export const onBoth = (title, engine, workload) =>
  Object.entries(KINDS).map(([kind, label]) => ({
    name: title.replace('%', label),
    engine,
    variant: kind,
    kind,
    workload,
  }));

export const isPeer = ({ engine, isDropIn }) => !engine.includes('kinora') && !isDropIn;
export const named = (wanted) => (result) => result.name === wanted;

/** The name of a contestant's page and script. */
export const fileOf = ({ engine }) => engine.split('/').at(-1);
export const pageOf = (contestant) => `${fileOf(contestant)}${contestant.isDropIn ? '-drop-in' : ''}.html`;

/** The workload options that a bulk layer cannot draw, because it has one image and no children. */
const NOT_IN_BULK = ['textures', 'depth', 'isCached'];

/** Each contestant's `lacks` lists the workload options that it cannot draw. */
export const SPRITE_CONTESTANTS = [
  // The `'auto'` renderer tries the GPU after a second and a half, so the warm-up must be longer than that.
  { name: 'Kinora auto', engine: 'sprites/kinora', variant: 'auto', warmUp: { milliseconds: 2000 } },
  ...onBoth('Kinora %', 'sprites/kinora'),
  { name: 'Kinora isolated', engine: 'sprites/kinora', variant: 'two threads', kind: 'canvas2d' },
  onBoth('EaselJS %', 'sprites/easel')[0],
  { ...onBoth('EaselJS %', 'sprites/easel')[1], lacks: ['isAdditive'] },
  ...onBoth('PixiJS %', 'sprites/pixi'),
  { name: 'PixiJS ParticleContainer', engine: 'sprites/pixi', variant: 'particles', kind: 'webgl', lacks: NOT_IN_BULK },
  ...onBoth('Phaser %', 'sprites/phaser'),
  { name: 'Phaser SpriteGPULayer', engine: 'sprites/phaser', variant: 'layer', kind: 'webgl', lacks: NOT_IN_BULK },
  ...onBoth('LittleJS %', 'sprites/littlejs'),
  ...onBoth('Excalibur %', 'sprites/excalibur').map((contestant) => ({ ...contestant, lacks: ['isAdditive'] })),
];
