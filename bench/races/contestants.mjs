export const KINDS = { canvas2d: 'Canvas2D', webgl: 'WebGL' };

/**
 * `engine` names a file in contestants/, and `kind` is the context that it must be found to draw on. A contestant may
 * also have changes of its own to the race's `workload`, and a `share` of its count.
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

/** A bulk layer has one image and no children. */
const NOT_IN_BULK = ['textures', 'depth', 'isCached'];

/** Each lists under `lacks` the parts of a workload that it has no way to draw. */
export const SPRITE_CONTESTANTS = [
  // Its trial of the GPU comes after a second and a half.
  { name: 'Kinora auto', engine: 'sprites/kinora', variant: 'auto', settling: 2000 },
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
