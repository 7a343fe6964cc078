// The races of the effects part. page/effects.ts has each effect's settings.
import { isPeer, KINDS, named, onBoth, SPRITE_CONTESTANTS } from './contestants.mjs';

/** The minimum numbers of frames let slow contestants' code be JIT-compiled, since their main thread is judged too. */
const PACE = {
  warmUp: { frames: 300, milliseconds: 600, minFrames: 20 },
  turn: { frames: 100, milliseconds: 200, minFrames: 4 },
  turns: 4,
};
const QUICK = { count: 300, pace: { warmUp: { frames: 1 }, turn: { frames: 1 } } };

/** A picture that is about equally far from the correct one and from the wrong ones shows something else again. */
const margin = 2;

const OURS = ['Kinora Canvas2D', 'Kinora WebGL'];
const WEBGL_SPRITES = ['PixiJS WebGL', 'Phaser WebGL'];
const WEBGL_PEERS = [...WEBGL_SPRITES, 'PixiJS ParticleContainer'];
const ALL_PEERS = [...WEBGL_PEERS, 'PixiJS Canvas2D', 'Phaser Canvas2D'];

const among = (names) => (contestant) => names.includes(contestant.name);
const spriteRace = (title) => ({
  title: `turning 16 px sprites ${title}`,
  count: 2000,
  pace: PACE,
  quick: QUICK,
  margin,
});

const againstPeers = (effect, title, peers) => ({
  ...spriteRace(title),
  workload: { effect },
  contestants: SPRITE_CONTESTANTS.filter(among([...OURS, ...peers])),
  targets: [
    {
      title: 'Canvas2D pixels, against the fastest peer',
      ours: 'Kinora Canvas2D',
      peers: isPeer,
      time: 'done',
      ratio: 4,
    },
    {
      title: "Canvas2D pixels, against the peers' WebGL sprites",
      ours: 'Kinora Canvas2D',
      peers: among(WEBGL_SPRITES),
      time: 'done',
      ratio: 4,
    },
    { title: 'WebGL main thread', ours: 'Kinora WebGL', peers: named('PixiJS WebGL'), time: 'main', times: 1.5 },
  ],
});

/** Kinora with one effect, against Kinora with another that it should cost no more than. */
const againstItself = (effect, baseline, title) => ({
  ...spriteRace(title),
  contestants: [baseline, effect].flatMap((one) => onBoth(`Kinora %, ${one}`, 'sprites/kinora', { effect: one })),
  targets: Object.values(KINDS).map((label) => ({
    title: `${label} pixels`,
    ours: `Kinora ${label}, ${effect}`,
    peers: named(`Kinora ${label}, ${baseline}`),
    time: 'done',
    extra: 0.1,
  })),
});

const RACES = {
  'effects-none': againstPeers('none', 'under no effect', ALL_PEERS),
  'effects-saturation': againstPeers('saturation', 'under a saturation filter', WEBGL_PEERS),
  'effects-blur': againstPeers('blur', 'under a blur of 4 px', WEBGL_PEERS),
  'effects-mask': againstPeers('mask', 'under a circular mask', ALL_PEERS),
  // PixiJS's canvas renderer goes on showing a `BitmapText`'s first text.
  'effects-labels': againstPeers('labels', 'under 200 labels that change in every frame', [
    ...WEBGL_PEERS,
    'Phaser Canvas2D',
  ]),
  'effects-fill': againstItself('fill', 'tint', 'with a solid fill on each, against a tint'),
  'effects-clip': againstItself('clip', 'none', 'with and without a rectangular clip'),
  'effects-lights': {
    title: 'moving lights over a scrolling map at 1280x720',
    count: 16,
    workload: { width: 1280, height: 720 },
    // A frame of Phaser's lights is very long on software GL.
    pace: {
      warmUp: { frames: 300, milliseconds: 800, minFrames: 3 },
      turn: { frames: 100, milliseconds: 300, minFrames: 2 },
      turns: 4,
    },
    quick: { pace: QUICK.pace },
    margin,
    contestants: [
      ...onBoth('Kinora %', 'kinora-lights'),
      { name: 'Kinora Canvas2D, per pixel', engine: 'kinora-lights', variant: 'per pixel', kind: 'canvas2d' },
      { name: 'Kinora Canvas2D, unlit', engine: 'kinora-lights', variant: 'unlit', kind: 'canvas2d' },
      { name: 'Phaser WebGL', engine: 'phaser-lights', variant: 'webgl', kind: 'webgl' },
      { name: 'Phaser TilemapGPULayer', engine: 'phaser-lights', variant: 'layer', kind: 'webgl' },
    ],
    targets: [
      { title: 'Canvas2D pixels, against Phaser', ours: 'Kinora Canvas2D', peers: isPeer, time: 'done', ratio: 3 },
      {
        title: 'Canvas2D pixels, against the unlit map',
        ours: 'Kinora Canvas2D',
        peers: named('Kinora Canvas2D, unlit'),
        time: 'done',
        times: 2,
      },
    ],
  },
  'effects-mesh': {
    title: 'textured triangles in a waving mesh',
    count: 10_000,
    pace: PACE,
    quick: QUICK,
    margin,
    contestants: [...onBoth('Kinora %', 'kinora-mesh'), onBoth('PixiJS %', 'pixi-mesh')[1]],
    targets: [{ title: 'Canvas2D pixels', ours: 'Kinora Canvas2D', peers: isPeer, time: 'done', ratio: 2 }],
  },
};

/** Kinora times its two Canvas2D paths again after 33 frames, so its warm-up must be longer than that. */
const settle = (one) => (!isPeer(one) && one.kind === 'canvas2d' ? { ...one, warmUp: { minFrames: 40 } } : one);

export const EFFECT_RACES = Object.fromEntries(
  Object.entries(RACES).map(([part, race]) => [part, { ...race, contestants: race.contestants.map(settle) }]),
);
