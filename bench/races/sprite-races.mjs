// The races that every engine runs. page/workload.ts says what each part of a workload means.
import { isPeer, named, SPRITE_CONTESTANTS } from './contestants.mjs';

const paced = (warmUp, turn, turns) => ({
  warmUp: { frames: 300, milliseconds: warmUp, minFrames: 2 },
  turn: { frames: 100, milliseconds: turn },
  turns,
});
const BRIEF = paced(300, 160, 4);
/** For races whose targets are ratios, and for races so light that the JIT compiler takes long to optimise them. */
const THOROUGH = paced(600, 300);
/**
 * With `THOROUGH`, the slowest contestants get one or two frames per turn. That is too few to judge the main thread.
 */
const LONG = {
  warmUp: { frames: 300, milliseconds: 600, minFrames: 20 },
  turn: { frames: 100, milliseconds: 300, minFrames: 4 },
};
/** Just enough to check that a contestant draws correctly. */
const QUICK = { count: 300, pace: { warmUp: { frames: 1 }, turn: { frames: 1 } } };

const onCanvas = (ratio, peers = isPeer, which = 'peer') => ({
  title: `Canvas2D pixels, against the fastest ${which}`,
  ours: 'Kinora Canvas2D',
  peers,
  time: 'done',
  ratio,
});
const ON_AUTO = {
  title: "'auto', against the fastest peer",
  ours: 'Kinora auto',
  peers: isPeer,
  time: 'done',
  ratio: 1,
};

const race = (count, title, workload = {}, { targets = [ON_AUTO], pace = BRIEF } = {}) => ({
  title,
  count,
  workload,
  pace,
  quick: { ...QUICK, count: Math.min(count, QUICK.count) },
  targets,
  contestants: SPRITE_CONTESTANTS.filter(({ lacks = [] }) => !lacks.some((part) => part in workload)),
});

const PLAIN = 'turning 16 px sprites';

export const SPRITE_RACES = {
  sprites: race(
    10_000,
    PLAIN,
    {},
    {
      pace: LONG,
      targets: [
        onCanvas(10, (result) => isPeer(result) && result.kind === 'canvas2d', 'Canvas2D peer'),
        onCanvas(6),
        {
          title: 'WebGL pixels',
          ours: 'Kinora WebGL',
          peers: named('PixiJS ParticleContainer'),
          time: 'done',
          ratio: 1,
        },
        { title: 'WebGL main thread', ours: 'Kinora WebGL', peers: named('PixiJS WebGL'), time: 'main', ratio: 3 },
      ],
    },
  ),
  'sprites-100': race(100, PLAIN, {}, { pace: THOROUGH }),
  'sprites-1k': race(1000, PLAIN, {}, { pace: THOROUGH, targets: [onCanvas(2.5)] }),
  'sprites-100k': race(100_000, PLAIN, {}, { pace: paced(400, 300, 3) }),
  'size-64': race(2000, 'turning 64 px sprites', { size: 64 }, { pace: THOROUGH, targets: [onCanvas(8)] }),
  'size-256': race(100, 'turning 256 px sprites', { size: 256 }),
  translucent: race(5000, 'half-transparent sprites, which cover nothing', { alpha: 0.5 }),
  additive: race(5000, 'sprites with additive blending', { isAdditive: true }),
  'pixel-art': race(5000, 'upright, unsmoothed sprites at twice their size', { isPixelArt: true, scale: 2 }),
  textures: race(2000, 'sprites that use 64 separate images in turn', { textures: 64 }),
  hierarchy: race(5000, 'sprites in turning chains, 50 deep', { depth: 50 }),
  sorted: race(5000, 'sprites sorted by y', { isSorted: true }),
  'full-hd': race(2000, 'turning 32 px sprites at 1920x1080', { size: 32, width: 1920, height: 1080 }),
  'ratio-2': race(2000, `${PLAIN} at a pixel ratio of 2`, { pixelRatio: 2 }),
  still: race(5000, 'sprites, of which every hundredth moves', { movesOneIn: 100 }),
  backdrop: race(5000, 'sprites, of which the front hundredth move and the rest are cached', {
    movesOneIn: 100,
    isCached: true,
  }),
  turnover: race(5000, 'sprites, of which a fifth are despawned and spawned in each step', { turnover: 0.2 }),
};
