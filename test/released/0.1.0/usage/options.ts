// Calls each function that checks its options at run time, and gives it every released option.
// Each call puts `last` after its own options.
import * as K from 'kinora';
import { createHeadlessGame, createLoader } from 'kinora/node';
import * as testing from 'kinora/testing';
import { library } from '../games/platformer/assets.js';

export interface Setting {
  /** The world of a game whose scene is `library`. */
  readonly world: K.World;
  /** An entity with a Transform. */
  readonly entity: K.Entity;
  readonly assetBase: string;
  readonly last: object;
}
type Calls = Record<string, (setting: Setting) => unknown>;

const nothing = (): void => {};
const signal = new AbortController().signal;
const box = { x: 0, y: 0, width: 8, height: 8 };
const line = (): K.Path => K.path().moveTo(0, 0).lineTo(9, 9);
const dotOf = (world: K.World): K.Texture => world.assets(library).dot;
const pageOf = (world: K.World): K.Texture => world.assets(library).cast.pages[0];
const scene = K.defineScene({});
const repetition = { loop: false, repeat: 1, yoyo: true, reversed: true, timeScale: 2 };
const clip = (): K.Timeline => K.defineTimeline((timeline) => timeline.label('go').wait(1));
const filter = { mask: 1, ignore: 0, sensors: true };
const frame = { ...box, turned: true, trim: box, pivotX: 0, pivotY: 1 };
const request = { query: { v: 1 }, headers: { a: 'b' }, credentials: 'omit', timeout: 50, retries: 1 } as const;
const loader = { ...request, connections: 2, ordered: true, stopOnError: true, formats: { own: nothing } };
const game = {
  ...{ scene, width: 90, height: 60, background: 'red', stepRate: 30, maxCatchUp: 2, maxFps: 30, seed: 2 },
  ...{ capacity: 64, loader, inputs: [], record: { hashEvery: 2 }, storage: new Map() },
  ...{ assetBase: '.', pixelArt: true, pixelSnap: false },
};
const bake = { name: 'one', area: box, scale: 2, setup: nothing };

/** These run to their end in Node. */
export const CALLS: Calls = {
  after: ({ world, entity, last }) => K.after(world, 1, nothing, { owner: entity, ...last }),
  every: ({ world, entity, last }) => K.every(world, 1, nothing, { owner: entity, times: 2, ...last }),
  bodiesInBox: ({ world, last }) => K.bodiesInBox(world, { ...box, ...filter, ...last }),
  bodiesInCircle: ({ world, last }) => K.bodiesInCircle(world, { x: 0, y: 0, radius: 1, ...filter, ...last }),
  raycast: ({ world, last }) => K.raycast(world, { x: 0, y: 0, toX: 1, toY: 1, ...filter, ...last }),
  burstParticles: ({ world, last }) =>
    K.burstParticles(world, K.defineParticles(), {
      ...{ texture: dotOf(world), x: 0, y: 0, count: 2, rotation: 1, scale: 2, tint: 'red', ...last },
    }),
  defineParticles: ({ last }) =>
    K.defineParticles({
      ...{ lifetime: [1, 2], shape: { radius: 2, innerRadius: 1 }, speed: 1, direction: 'outward', spread: 1 },
      ...{ gravityX: 1, gravityY: 1, drag: 1, rotation: 1, spin: [0, 1], aligned: true, size: [1, 0], scale: 1 },
      ...{ color: ['red', 0], alpha: 1, blend: 'add', space: 'local', z: 1, ...last },
    }),
  'Button looks': ({ last }) => K.Button({ looks: { up: 0, over: 'red', down: 1, disabled: 2, ...last } }),
  'Text runs': ({ last }) =>
    K.Text({ runs: [{ text: 'a', font: '9px serif', color: 0, outlineColor: 0, outlineWidth: 1, ...last }] }),
  defineAtlas: ({ world, last }) =>
    K.defineAtlas({
      name: 'a',
      pages: [pageOf(world)],
      frames: [{ ...frame, name: 'one', page: 0 }],
      rate: 5,
      animations: {},
      ...last,
    }),
  'defineAtlas grid': ({ world, last }) =>
    K.defineAtlas({
      pages: pageOf(world),
      grid: { width: 8, height: 8, margin: 1, spacing: 1, count: 2, pivotX: 0, pivotY: 0, ...last },
    }),
  'defineAtlas animations': ({ world, last }) =>
    K.defineAtlas({
      pages: pageOf(world),
      frames: [
        { ...box, name: 'run0' },
        { ...box, name: 'run1' },
      ],
      animations: {
        listed: { frames: [0, 1], durations: [1, 2], speed: 2, next: 'range' },
        range: { from: 0, to: 'run1', rate: 5, loop: false },
        named: { prefix: 'run', yoyo: true, ...last },
      },
    }),
  defineBitmapFont: ({ world, last }) => {
    const glyphs = { a: { texture: dotOf(world), offsetX: 1, offsetY: 1, advance: 4 } };
    return K.defineBitmapFont({ name: 'a', glyphs, lineHeight: 9, base: 7, kerning: { aa: 1 }, ...last });
  },
  defineControls: ({ last }) => {
    const axes = { run: { negative: ['KeyA'], positive: ['KeyD'], stick: 'GamepadRightY' } } as const;
    return K.defineControls({ actions: { fire: ['Space'] }, axes, deadZone: 0.1, typing: true, ...last });
  },
  defineEvent: ({ last }) => K.defineEvent('own', { bubbles: true, ...last }),
  on: ({ world, entity, last }) =>
    K.on(world, entity, 'click', nothing, { once: true, capture: true, signal, ...last }),
  'Emitter.on': ({ last }) => new K.Emitter<{ a: 1 }>().on('a', nothing, { once: true, signal, ...last }),
  defineScene: ({ last }) =>
    K.defineScene({ name: 'a', assets: {}, setup: nothing, systems: [], teardown: nothing, ...last }),
  'asset entries': ({ last }) => {
    const read = nothing;
    const file = { src: 'a', type: 'text', id: 'a', data: 1, size: 1, post: { a: 1 }, encoding: 'utf-8' } as const;
    const font = { src: 'a.ttf', family: 'A', weight: 700, style: 'italic', unicodeRange: 'U+0-7F' };
    const sound = {
      duration: 1,
      extensions: ['ogg'],
      stream: true,
      limit: 1,
      interrupt: 'late',
      bus: 'music',
    } as const;
    const assets = {
      file: { ...file, ...request, reshape: nothing },
      font,
      image: { src: 'a.png', pixelArt: true, density: 2 },
      sound: { src: 'a.wav', ...sound, sprites: { one: { start: 0, duration: 1, loop: true } } },
      jsonp: { src: 'a', type: 'jsonp', callback: 'give' },
      own: { src: 'a', read, ...last },
    } as const;
    return K.defineScene({ assets });
  },
  createLoader: ({ assetBase, last }) => createLoader({ ...loader, base: assetBase, ...last }),
  'loader.loadAll': ({ assetBase, last }) =>
    createLoader({ base: assetBase }).loadAll(['dot.png'], { base: 'assets/', ...last }),
  createHeadlessGame: async ({ last }) =>
    (await createHeadlessGame({ ...game, autoStart: false, renderer: 'webgl', ...last })).destroy(),
  defineTimeline: ({ last }) => K.defineTimeline((timeline) => timeline.wait(1), { ...repetition, ...last }),
  'timeline.child': ({ last }) => K.defineTimeline((timeline) => timeline.child('a', [], { plays: clip(), ...last })),
  'timeline.nest': ({ last }) =>
    K.defineTimeline((timeline) => timeline.nest(clip(), { ...repetition, at: 1, delay: 1, on: 'a', ...last })),
  'timeline.tween': ({ last }) =>
    K.defineTimeline((timeline) =>
      timeline.tween('a', K.Transform, { ...repetition, at: 1, delay: 1, stagger: 1, ...last }).wait(1),
    ),
  playTimeline: ({ world, entity, last }) =>
    K.playTimeline(world, entity, clip(), { ...repetition, paused: true, onChange: nothing, onEnd: nothing, ...last }),
  tween: ({ world, entity, last }) =>
    K.tween(world, entity, K.Transform, {
      ...{ ...repetition, delay: 1, stagger: 1, paused: true, replace: 'component', keep: true },
      ...{ onChange: nothing, onEnd: nothing, ...last },
    }),
  'tween.along': ({ world, entity, last }) =>
    K.tween(world, entity, K.Transform).along(line(), 1, K.ease.linear, { face: 1, from: 0.1, to: 0.9, ...last }),
  imagePattern: ({ world, last }) =>
    K.imagePattern(dotOf(world), { repeat: 'repeat-x', x: 1, y: 1, scaleX: 2, scaleY: 2, rotation: 1, ...last }),
  radialGradient: ({ last }) => K.radialGradient(0, 0, 9, ['red', [1, 'blue']], { x: 1, y: 1, radius: 1, ...last }),
  'path.stroke': ({ last }) =>
    line().stroke('red', {
      width: 2,
      cap: 'round',
      join: 'bevel',
      miterLimit: 4,
      dash: [1, 2],
      dashOffset: 1,
      ...last,
    }),
  'texture.frame': ({ world, last }) => pageOf(world).frame({ ...frame, ...last }),
  playSound: ({ world, entity, last }) =>
    K.playSound(world, world.assets(library).home, {
      ...{
        volume: 0.5,
        pan: 1,
        rate: 2,
        muted: true,
        paused: true,
        delay: 1,
        offset: 0.1,
        duration: 0.5,
        position: 0.2,
      },
      ...{ loop: true, repeat: 1, bus: 'music', limit: 2, interrupt: 'early', range: 9, x: 1, y: 1 },
      ...{ fadeIn: 1, owner: entity, outlivesScene: false, ...last },
    }),
  stopSound: ({ world, last }) =>
    K.stopSound(world, K.playSound(world, world.assets(library).home), { fadeOut: 1, ...last }),
  stopSounds: ({ world, last }) => K.stopSounds(world, 'music', { fadeOut: 1, ...last }),
  spawnMap: ({ world, last }) =>
    K.spawnMap(world, world.assets(library).meadow, {
      objects: {},
      solid: ['ground'],
      oneWay: ['trim'],
      x: 1,
      y: 1,
      layers: 2,
      ...last,
    }),
  'map.tile': ({ world, last }) =>
    world.assets(library).meadow.tile('spikes', { flipX: true, flipY: true, flipDiagonal: true, ...last }),
  createAtlasBuilder: ({ last }) =>
    K.createAtlasBuilder({
      name: 'a',
      scale: 2,
      density: 2,
      padding: 2,
      maxSize: 256,
      powerOfTwo: true,
      rate: 5,
      pixelArt: true,
      ...last,
    }),
  'builder.addFrame': ({ last }) => K.createAtlasBuilder().addFrame(line(), { ...bake, ...last }),
  'builder.addFrames': ({ last }) => K.createAtlasBuilder().addFrames(line(), 2, { ...bake, ...last }),
  'builder.addTimeline': ({ last }) => {
    const animations = { go: { loop: false, next: 'go', yoyo: true, speed: 2 } };
    return K.createAtlasBuilder().addTimeline(clip(), {
      ...bake,
      on: line(),
      rate: 5,
      prefix: 'a',
      animations,
      ...last,
    });
  },
  'builder.buildInSlices': ({ last }) => {
    const builder = K.createAtlasBuilder();
    builder.addFrame(line().stroke('red'));
    return builder.buildInSlices({ slice: 0.01, onProgress: nothing, signal, ...last });
  },
  openHeadlessGame: async ({ last }) =>
    (await testing.openHeadlessGame({ ...game, output: 'test-output', ...last })).close(),
  stepUntil: ({ last }) => inTestGame((game) => game.stepUntil(() => true, { limit: 1, ...last })),
  drag: ({ last }) => inTestGame((game) => game.drag({ x: 1, y: 1 }, { x: 9, y: 9 }, { steps: 2, ...last })),
  playRandomly: ({ last }) => inTestGame((game) => game.playRandomly({ seed: 2, steps: 2, resize: true, ...last })),
};

async function inTestGame(body: (game: testing.TestGame) => Promise<unknown>): Promise<void> {
  const game = await testing.openHeadlessGame({ scene, capacity: 64 });
  await body(game).finally(() => game.close());
}

const canvas = { localName: 'canvas', [Symbol.toStringTag]: 'HTMLCanvasElement' } as object as HTMLCanvasElement;

/** These would go on to use a page, a browser or the disk, so they are only called with a `last` that stops them. */
export const STOPPED_CALLS: Calls = {
  createGame: ({ last }) =>
    K.createGame({
      ...{ ...game, autoStart: false, parent: '#game', canvas, renderer: 'canvas2d', canvasPath: 'drawImage' },
      ...{ fit: 'contain', pixelRatio: 2, label: 'A', role: 'img', autoFocus: true, loadingScreen: false },
      ...{ inspect: true, replay: '{}', ...last },
    }),
  textureFrom: ({ last }) => K.textureFrom(canvas, { live: true, pixelArt: true, density: 2, key: 'a', ...last }),
  launchBrowser: ({ last }) => testing.launchBrowser({ headless: true, args: [], ...last }),
  openGame: ({ last }) =>
    testing.openGame('index.html', {
      ...{ renderer: 'webgl', seed: 1, scene: 'a', replay: '{}', output: 'a', root: '.', viewport: null },
      ...{ browser: {} as testing.OpenGameOptions['browser'], timeout: 1, prepare: nothing, ...last },
    }),
  matchScreenshot: ({ last }) =>
    inTestGame((game) => game.matchScreenshot('a.png', { tolerance: 1, share: 0.1, update: false, ...last })),
};
