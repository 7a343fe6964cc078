// A property test: whatever is read, installed, snapshotted or restored between steps, the game takes the same course.
import fc from 'fast-check';
import * as kinora from 'kinora';
import { createHeadlessGame } from 'kinora/node';
import { definePlugin, getPlugin } from 'kinora/plugin';
import { expect, test } from 'vitest';
import { folderWith, png } from '../../support/files.js';
import { assets } from '../../support/headless.js';
import { layer, tileset, tmx } from '../../support/maps.js';
import { runs } from '../../support/properties.js';

const { Body, Transform, Velocity, defineComponent, f32, on } = kinora;
const STEPS = 14;

/** It counts every step and draws random numbers, so it would show if it ever ran unasked. */
const careless = definePlugin({
  name: 'acme.careless',
  install(context) {
    let sum = 0;
    context.addState({ save: () => sum, load: (saved) => (sum = saved), hash: () => sum });
    context.addSystem((world) => (sum += world.random()), { phase: 'early' });
    context.onRemove(Transform, (_, entity) => (sum += entity));
  },
});
/** It acts only on its own component, so listing it up front must change nothing either. */
const careful = definePlugin({
  name: 'acme.careful',
  install(context) {
    let lost = 0;
    context.addState({ save: () => lost, load: (saved) => (lost = saved), hash: () => `lost ${lost}` });
    context.onRemove(Sail, () => lost++);
    const blow = (world) => {
      for (const boat of world.query(Sail, Transform)) world.columns(Transform).x[boat] += world.random();
    };
    context.addSystem(blow, { phase: 'physics', after: 'kinora.arcade' });
  },
});
const Gust = defineComponent('acme.Gust', { power: f32() }, { plugin: careless });
const Sail = defineComponent('acme.Sail', {}, { plugin: careful });
const Tuning = defineComponent('Tuning', { gain: f32(1) });
const COMPONENTS = [...Object.values(kinora).filter((value) => value.fields), Gust, Sail, Tuning];

const controls = kinora.defineControls({ actions: { fire: ['Space'] } });
const sparks = kinora.defineParticles({ speed: [20, 90], lifetime: 0.1 });
const Best = kinora.defineSave('test', 'best', { tick: f32() });
const disc = kinora.Shape({ path: kinora.path().circle(0, 0, 30).fill('red') });
const sheet = kinora.gridGeometry({ width: 30, height: 30 });
const FILES = {
  'land.png': png(64, 32),
  'a.tmx': tmx(
    { width: 3, height: 2 },
    tileset({}),
    layer('Ground', [
      [0, 0, 0],
      [1, 1, 1],
    ]),
  ),
};

/** What a game can do in a step. Most of these are the first use of some plugin. `pick` gives one of its entities, or 0. */
const ACTIONS = {
  button: ({ world, listen }) => listen(world.spawn(Transform(), disc, kinora.Button()), 'click', 'pointerover'),
  draggable: ({ world }) => world.spawn(Transform(), disc, kinora.Draggable()),
  stageListener: ({ listen }) => listen(0, 'pointerdown'),
  sprite: ({ world, image, listen }) =>
    listen(world.spawn(Transform(), kinora.Sprite({ texture: image })), 'added', 'removed'),
  text: ({ world }) => world.spawn(Transform(), kinora.Text({ text: 'Go' }), kinora.Pickable()),
  input: ({ world }) => world.spawn(kinora.Input({ controls })),
  velocity: ({ world }) => world.spawn(Transform(), Velocity({ x: 60 })),
  body: ({ world, listen }) =>
    listen(world.spawn(Transform(), Body(), Velocity({ y: 300 })), 'contactbegin', 'contactend'),
  kinematic: ({ world, pick }) => pick() && world.add(pick(), Body({ type: 'kinematic' }), Transform({ x: 9 })),
  ray: ({ world, log }) => log(`ray ${kinora.raycast(world, { x: 4, y: -50, toX: 4, toY: 50 })?.entity}`),
  map: ({ world, map }) => kinora.spawnMap(world, map, { solid: ['Ground'] }),
  dig: ({ world }) => world.query(kinora.TileLayer).map((ground) => kinora.setTile(world, ground, 0, 1, null)),
  tile: ({ world, map }) => world.spawn(Transform(), kinora.TileSprite({ tile: map.tile(1) })),
  burst: ({ world, image }) => kinora.burstParticles(world, sparks, { texture: image, x: 0, y: 0, count: 3 }),
  emitter: ({ world, image }) =>
    world.spawn(Transform(), kinora.ParticleEmitter({ style: sparks, texture: image, rate: 90 })),
  mesh: ({ world, image }) => world.spawn(Transform(), kinora.Mesh({ geometry: sheet, texture: image })),
  warp({ world }) {
    for (const mesh of world.query(kinora.Mesh)) world.get(mesh, kinora.Mesh).geometry.positions[0] -= world.random();
  },
  trail: ({ world, pick }) => pick() && world.add(pick(), kinora.Trail({ lifetime: 0.05 })),
  teleport: ({ world, pick }) => pick() && world.teleport(pick(), 3, 3),
  camera: ({ world, pick }) => world.spawn(kinora.Camera({ follow: pick(), lag: 0.1 })),
  tween: ({ world, pick }) => pick() && kinora.tween(world, pick(), Transform).by({ x: 20 }, 0.1),
  timer: ({ world, log }) => kinora.after(world, 0.05, () => log('timer')),
  sound: ({ world, beep, pick }) => kinora.playSound(world, beep, pick() ? { owner: pick() } : {}),
  mask({ world, pick }) {
    const parent = pick();
    world.setParent(world.spawn(Transform({ x: 40 }), disc, kinora.Mask()), parent);
  },
  filter({ world, pick }) {
    const entity = pick() || world.spawn();
    for (const filter of [kinora.Glow, kinora.Vignette, kinora.Wipe]) world.add(entity, filter());
    kinora.tween(world, entity, kinora.Wipe).to({ amount: 1 }, 0.1);
  },
  renderTexture({ world, pick }) {
    const texture = kinora.createRenderTexture(world, { width: 20, height: 10, ...(pick() ? { owner: pick() } : {}) });
    world.spawn(kinora.Camera({ follow: pick(), left: 0 }), kinora.RenderToTexture({ texture }));
  },
  decal({ world, image, pick }) {
    const texture = kinora.createRenderTexture(world, { width: 64, height: 64 });
    kinora.drawToTexture(world, texture, pick() || image);
    kinora.fadeTexture(world, texture, 0.5);
    world.spawn(Transform(), kinora.Sprite({ texture }));
  },
  offScreen: ({ world, pick }) => pick() && world.add(pick(), kinora.RenderToTexture()),
  light({ world, pick }) {
    const entity = pick() || world.spawn();
    for (const part of [kinora.Lighting, kinora.Light, kinora.Occluder, kinora.Unlit]) world.add(entity, part());
    kinora.tween(world, entity, kinora.Light).to({ radius: 50 }, 0.1);
  },
  save: ({ world }) => kinora.writeSave(world, Best, { tick: world.tick }),
  tune: ({ world, log }) => log(`gain ${world.single(Tuning).gain}`),
  gust: ({ world }) => world.spawn(Gust()),
  sail: ({ world }) => world.spawn(Transform(), Sail()),
  clone: ({ world, pick }) => pick() && kinora.clone(world, pick()),
  despawn: ({ world, pick }) => world.despawn(pick()),
  push: ({ world, menu }) => world.scenes.push(menu),
  pop: ({ world }) => world.scenes.depth > 1 && world.scenes.pop(),
  restart: ({ world }) => world.scenes.restart(),
};

const INPUTS = {
  over: (input) => input.point(5, 5),
  away: (input) => input.point(200, 5),
  down: (input) => input.hold('Pointer'),
  up: (input) => input.release('Pointer'),
  click: (input) => [input.point(5, 5), input.press('Pointer')],
  pressThrice: (input) => [1, 2, 3].map(() => input.press('Space')),
  tune: (input) => input.send({ type: 'set', component: 'Tuning', values: { gain: 2 } }),
  nudge: (input) => input.send({ type: 'set', component: 'Velocity', entity: 1, values: { x: -30 } }),
};

const anInput = fc.constantFrom(...Object.keys(INPUTS));
const aComponent = fc.nat(COMPONENTS.length - 1);
const aDisturbance = fc.oneof(
  fc.tuple(fc.constantFrom('query', 'columns', 'single', 'has'), aComponent),
  fc.tuple(fc.constantFrom('install', 'search', 'draw', 'snapshot', 'restore')),
  fc.tuple(fc.constant('detour'), fc.integer({ min: 1, max: STEPS }), fc.array(anInput, { maxLength: 3 })),
);
const aStep = fc.record({
  actions: fc.array(fc.constantFrom(...Object.keys(ACTIONS)), { maxLength: 2 }),
  inputs: fc.array(anInput, { maxLength: 2 }),
  disturbances: fc.array(aDisturbance, { maxLength: 3 }),
});

function disturb(game, events, [kind, amount, inputs]) {
  const { world } = game;
  if (kind === 'has') world.has(1, COMPONENTS[amount]);
  else if (kind === 'install') for (const plugin of [careless, careful]) getPlugin(world, plugin);
  else if (kind === 'draw') game.render();
  else if (kind === 'snapshot') world.snapshot();
  else if (kind === 'restore') world.restore(world.snapshot());
  else if (kind === 'search') {
    kinora.countParticles(world);
    kinora.bodiesInCircle(world, { x: 0, y: 0, radius: 50 });
    kinora.entityAt(world, 5, 5);
    kinora.boundsOf(world, 0);
    kinora.readSound(world, 1);
    Array.from(kinora.contactsOf(world, Body));
  } else if (kind === 'detour') {
    const [snapshot, eventCount] = [world.snapshot(), events.length];
    for (const input of inputs) INPUTS[input](game.input);
    game.step(amount);
    world.restore(snapshot);
    events.length = eventCount;
  } else world[kind](COMPONENTS[amount]);
}

async function play(steps, assetBase, { isDisturbed, plugins, replay }) {
  const events = [];
  function act(world) {
    const log = (event) => events.push(`${world.tick} ${event}`);
    const listen = (entity, ...types) =>
      types.map((type) => on(world, entity, type, (_, { target }) => log(`${type} ${target}`)));
    const pick = () => world.query(Transform).findLast((entity) => world.isActive(entity)) ?? 0;
    if (world.query(kinora.Input).some((player) => world.get(player, kinora.Input).pressed)) log('fire');
    for (const action of steps[world.tick]?.actions ?? [])
      ACTIONS[action]({ world, menu, log, listen, pick, ...world.assets(scene) });
  }
  const menu = kinora.defineScene({ name: 'menu', systems: [act] });
  const scene = kinora.defineScene({
    assets: { ...assets, map: 'a.tmx' },
    setup: (world) => kinora.readSave(world, Best),
    systems: [act],
  });
  const renderer = { name: 'none', draw() {} };
  const game = await createHeadlessGame({
    scene,
    plugins,
    replay,
    assetBase,
    renderer,
    capacity: 512,
    record: { hashEvery: 1 },
  });
  game.on('warning', () => {});
  const hashes = steps.map(({ inputs, disturbances }) => {
    for (const disturbance of isDisturbed ? disturbances : []) disturb(game, events, disturbance);
    for (const input of inputs) INPUTS[input](game.input);
    game.step();
    return game.world.hash();
  });
  const result = { hashes, events: [...events], recording: game.recording() };
  game.destroy();
  return result;
}

test('reads, early installs, snapshots and restores between steps never change a hash, an event or a recording', async () => {
  const [seen, assetBase] = [new Set(), `${folderWith(FILES)}/`];
  const property = fc.asyncProperty(
    fc.array(aStep, { minLength: STEPS, maxLength: STEPS }),
    fc.boolean(),
    async (steps, isListed) => {
      const calm = await play(steps, assetBase, {});
      expect(await play(steps, assetBase, { isDisturbed: true, plugins: isListed ? [careful] : [] })).toEqual(calm);
      expect(await play(steps, assetBase, { replay: calm.recording })).toEqual(calm);
      for (const event of calm.events) seen.add(event.split(' ')[1]);
    },
  );
  await fc.assert(property, runs(150));
  // The games must be eventful enough for the comparison to mean something.
  expect([...seen]).toEqual(
    expect.arrayContaining(['click', 'pointerover', 'removed', 'contactbegin', 'fire', 'timer', 'gain']),
  );
});
