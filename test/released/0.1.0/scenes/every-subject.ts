// A scene that uses every built-in subject. Whatever it observes goes into components, so that the hash covers it.
import * as K from 'kinora';
import { library } from '../games/platformer/assets.js';

/** Every kind of event that the scene listens for. */
export const EVENTS = [
  ...['pointerdown', 'pointerup', 'pointermove', 'pointercancel', 'pointerover', 'pointerout', 'pointerenter'],
  ...['pointerleave', 'release', 'click', 'dblclick', 'wheel', 'dragstart', 'drag', 'dragend', 'added', 'removed'],
  ...['animationframe', 'animationend', 'contactbegin', 'contactend'],
  ...['soundstart', 'soundloop', 'soundend', 'soundinterrupt'],
] as (keyof K.EntityEvents)[];
const OTHERS = [
  'timer',
  'tweenEnd',
  'timelineCall',
  'rayHit',
  'found',
  'setTile',
  'grounded',
  'typed',
  'custom',
  'menu',
];

/** How often each thing has happened. */
export const Counts = K.defineComponent(
  'Counts',
  Object.fromEntries([...EVENTS, ...OTHERS].map((name) => [name, K.u32()])),
);
/** A running checksum of what was observed, which depends on the order too. */
const Trace = K.defineComponent('Trace', { sum: K.i32() });
const Cast = K.defineComponent('Cast', {
  hero: K.entity(),
  ground: K.entity(),
  camera: K.entity(),
  music: K.entity(),
  clip: K.entity(),
  label: K.entity(),
  panel: K.entity(),
});

/** One field of every type that a save can hold. */
export const Progress = K.defineSave('released', 'progress', {
  clicks: K.u32(),
  offset: K.i32(),
  level: K.u8(),
  volume: K.f32(1),
  best: K.f64(),
  limit: K.f64(),
  seen: K.bool(),
  tint: K.color(),
  name: K.string('nobody'),
});

const controls = K.defineControls({
  actions: { jump: ['Space', 'GamepadA'], dig: ['KeyX'], menu: ['Escape'], restart: ['KeyR'] },
  axes: { run: { negative: ['ArrowLeft'], positive: ['ArrowRight'], stick: 'GamepadLeftX' } },
  typing: true,
});
const Scored = K.defineEvent<{ points: number }>('scored', { bubbles: true });
const square = K.path().rect(-20, -20, 40, 40).fill('white');
const sparks = K.defineParticles({
  lifetime: [0.2, 0.8],
  shape: { radius: 9, innerRadius: 2 },
  speed: [20, 90],
  direction: 'outward',
  spread: 0.5,
  gravityY: 80,
  drag: 0.5,
  rotation: [0, 3],
  spin: [-2, 2],
  size: [1, 3, 0],
  scale: [0.5, 1],
  color: ['red', 'yellow'],
  alpha: [1, 0],
  blend: 'add',
  z: 3,
});
const trail = K.defineParticles({ shape: { width: 8, height: 4 }, speed: 30, aligned: true, space: 'local' });

function trace(world: K.World, ...values: unknown[]): void {
  const state = world.single(Trace);
  for (const letter of JSON.stringify(values)) state.sum = (Math.imul(state.sum, 31) + letter.charCodeAt(0)) | 0;
}

function count(world: K.World, name: string, ...values: unknown[]): void {
  world.single(Counts)[name]++;
  trace(world, name, ...values);
}

function listen(world: K.World, entity: K.Entity, names: readonly (keyof K.EntityEvents)[]): void {
  for (const name of names) {
    K.on(world, entity, name, (world, event) => {
      const place = 'localX' in event ? [event.x, event.y, event.localX, event.worldY, event.deltaX, event.button] : [];
      const numbers = Object.entries(event.detail ?? {}).filter(([, value]) => typeof value !== 'object');
      count(world, name, event.target, event.phase, place, Object.fromEntries(numbers.sort()));
    });
  }
}

const blink = K.defineTimeline((timeline) => timeline.tween('.', K.Transform).to({ alpha: 0.5 }, 0.2), {
  loop: true,
  yoyo: true,
});
const show = K.defineTimeline((timeline) => {
  timeline.child('left', [K.Transform(), K.Shape({ path: square })], { plays: blink });
  timeline.child('right', [K.Transform({ x: 50 }), K.Shape({ path: square })]);
  timeline.label('start');
  timeline.tween(['left', 'right'], K.Transform, { stagger: 0.1 }).by({ y: 30 }, 0.4, K.ease.backOut);
  timeline.nest(blink, { on: 'right', loop: false, repeat: 1 });
  timeline.call((world, entity) => count(world, 'timelineCall', entity), 0.3);
  timeline.hide('left', 0.5).show('right', 0.1, 0.8).label('end').wait(0.2).jump('start');
});

function spawnLevel(world: K.World): void {
  const { meadow, cast, dot } = world.assets(library);
  const state = world.single(Cast);
  K.spawnMap(world, meadow, { layers: 1 });
  state.ground = K.findByName(world, 'ground');
  state.hero = world.spawn(
    K.Name({ name: 'hero' }),
    K.Transform({ x: 60, y: 150 }),
    K.Velocity({ gravityY: 900, maxSpeed: 400 }),
    K.Body({ width: 12, height: 16, layers: 2 }),
    K.Touching(),
    K.Animation({ atlas: cast, name: 'run' }),
    K.ParticleEmitter({ style: trail, texture: dot, rate: 25 }),
    K.Input({ controls }),
    K.SoundListener({ panDistance: 100 }),
  );
  listen(world, state.hero, ['contactbegin', 'contactend', 'animationframe', 'animationend']);
  for (let index = 0; index < 10; index++) {
    world.spawn(
      K.Transform({ x: 90 + 17 * index, y: world.random(90, 150) }),
      K.Velocity({ x: world.random(-60, 60), gravityY: 500, drag: 0.2 }),
      K.Body(index % 2 ? { radius: 5, bounce: 0.7 } : { width: 10, height: 10, mass: 1 + index }),
      K.Sprite({ texture: dot }),
    );
  }
  const lift = world.spawn(
    K.Transform({ x: 130, y: 190 }),
    K.Body({ type: 'kinematic', width: 50, height: 4, oneWay: true }),
  );
  K.tween(world, lift, K.Transform, { loop: true, yoyo: true }).by({ x: 40, y: -20 }, 1, K.ease.sineInOut);
  world.spawn(K.Transform({ x: 100, y: 210 }), K.Body({ type: 'static', radius: 30, sensor: true }));
  world.spawn(K.Transform({ x: -8 }), K.Body({ type: 'static', width: 16, height: 2000 }));
  world.spawn(
    K.Transform({ x: 200, y: 90 }),
    K.ParticleEmitter({ style: sparks, texture: dot, burst: 7, interval: 0.4 }),
  );
  const limits = { left: 0, top: 0, right: meadow.width, bottom: meadow.height };
  state.camera = world.spawn(K.Camera({ follow: state.hero, lag: 0.1, deadZoneWidth: 20, zoom: 2, ...limits }));
  world.spawn(K.Camera({ follow: state.hero, viewX: 0.8, viewY: 0.8, viewWidth: 0.2, viewHeight: 0.2, sees: 2 }));
}

function spawnPictures(world: K.World): void {
  const { font, glow, meadow } = world.assets(library);
  const at = (x: number): K.ComponentValue => K.Transform({ x, y: 60 });
  const group = world.spawn(at(0), K.Blur({ x: 2 }), K.Shadow({ blur: 3 }), K.ColorAdjust({ hue: 1 }), K.Cache());
  const children = [
    world.spawn(at(10), K.BitmapText({ text: 'Hello', font }), K.Blend({ mode: 'screen' })),
    world.spawn(at(20), K.NineSlice({ texture: glow, width: 90, height: 70, left: 2, right: 2 }), K.Matrix({ b: 0.5 })),
    world.spawn(at(30), K.TilingSprite({ texture: glow, width: 90, height: 70 }), K.CameraLayers({ bits: 3 })),
    world.spawn(at(40), K.TileSprite({ tile: meadow.tile('pool') }), K.Filters({ list: [K.blurFilter(1)] })),
    world.spawn(at(50), K.Shape({ path: square }), K.Mask(), K.Bounds({ width: 40, height: 40 })),
  ];
  listen(world, children[0], ['added', 'removed']);
  for (const child of children) world.setParent(child, group);
  K.swapChildren(world, children[1], children[2]);
  K.clone(world, children[2]);
  K.after(world, 1.5, (world) => world.despawn(children[0]));
  world.spawn(at(60), K.Sprite({ texture: glow }), K.Parallax({ x: 0.5 }));
  world.single(Cast).label = world.spawn(at(70), K.Text({ text: 'Type here', wrapWidth: 60 }), K.Accessible());
}

function spawnWidgets(world: K.World): void {
  const fixed = (x: number, ...values: K.ComponentValue[]): K.Entity =>
    world.spawn(K.Transform({ x, y: 40, z: 9 }), K.ScreenFixed(), K.Shape({ path: square }), ...values);
  const button = fixed(
    100,
    K.Name({ name: 'save' }),
    K.Button({ label: 'Save', looks: { up: 'red', over: 'blue', down: 'lime' } }),
  );
  const panel = fixed(200, K.Draggable({ toFront: true }), K.Pickable({ cursor: 'grab' }));
  fixed(300, K.Button({ label: 'Off', disabled: true }));
  fixed(400, K.Draggable({ axis: 'x' }));
  world.single(Cast).panel = panel;
  for (const entity of [button, panel]) listen(world, entity, EVENTS.slice(0, 15));
  K.on(world, 0, 'pointerdown', (world, { target }) => trace(world, 'captured', target), { capture: true });
  K.on(world, 0, Scored, (world, { detail }) => count(world, 'custom', detail.points));
  K.on(world, button, 'click', (world) => {
    const clicks = K.readSave(world, Progress).clicks + 1;
    const others = { offset: -7, level: 255, volume: 0.25, best: 0.1, limit: -Infinity, seen: true, tint: 0x336699 };
    K.writeSave(world, Progress, { clicks, ...others, name: 'Zoë "狐"\n' });
    K.emit(world, button, Scored, { points: clicks });
    K.announce(world, 'Saved');
  });
}

function startMotion(world: K.World): void {
  const movers = [0, 1, 2].map((index) => world.spawn(K.Transform({ x: 20 * index }), K.Shape({ path: square })));
  const onEnd = (world: K.World, entity: K.Entity): void => count(world, 'tweenEnd', entity);
  K.tween(world, movers, K.Transform, { stagger: 0.1, repeat: 2, yoyo: true, delay: 0.2, onEnd })
    .to({ rotation: K.shortWay(5), scaleX: 2 }, 0.3, K.ease.elasticOut)
    .from({ alpha: 0 }, 0.1, K.makeEase.cubicBezier(0.2, 0, 0.4, 1))
    .along(K.path().moveTo(0, 0).quadraticCurveTo(50, 90, 100, 0), 0.4, K.ease.linear, { face: true })
    .set({ skewX: 0.1 })
    .wait(0.05)
    .call((world, entity) => trace(world, 'call', entity));
  K.tween(world, movers[0], K.Shape, { loop: true }).to({ tint: 'orange' }, 0.7, K.makeEase.steps(5));
  K.tween(world, { score: 0 }, { onChange: (world, { score }) => trace(world, score) }).to({ score: 9 }, 0.5);
  K.after(world, 1, (world) => world.add(movers[1], K.MotionPaused()));
  K.after(world, 1.4, (world) => world.remove(movers[1], K.MotionPaused));
  K.every(world, 0.25, (world) => count(world, 'timer', world.random()), { times: 12, owner: movers[2] });
  const clip = world.spawn(K.Transform({ x: 300, y: 100 }));
  K.playTimeline(world, clip, show);
  world.single(Cast).clip = clip;
}

function startSounds(world: K.World): void {
  const { stomp, spring } = world.assets(library);
  listen(world, 0, ['soundstart', 'soundloop', 'soundend', 'soundinterrupt']);
  const music = K.playSound(world, stomp, { loop: true, bus: 'music', fadeIn: 0.5, range: 400, x: 150, y: 200 });
  const limited = K.playSound(world, spring, { limit: 1, interrupt: 'any', delay: 0.05, rate: 0.5 });
  const short = world.spawn(K.Audio({ sound: stomp, repeat: 1, pan: -0.5 }));
  for (const voice of [music, limited, short]) listen(world, voice, EVENTS.slice(-4));
  K.after(world, 0.2, (world) => K.playSound(world, spring, { limit: 1, interrupt: 'any' }));
  K.after(world, 1, (world) => K.fadeSound(world, music, 0.3, 0.5));
  K.after(world, 2, (world) => world.set(K.busOf(world, 'music'), K.SoundBus, { volume: 0.5 }));
  K.after(world, 5, (world) => K.stopSounds(world, 'music', { fadeOut: 0.3 }));
  world.single(Cast).music = music;
}

function steer(world: K.World): void {
  const { hero, ground, camera, clip, label } = world.single(Cast);
  const { dot, jump, meadow } = world.assets(library);
  const input = K.readInput(world, controls);
  const { x, y } = world.get(hero, K.Transform);
  world.set(hero, K.Velocity, { x: 110 * input.axis('run') });
  if (world.get(hero, K.Touching).down) count(world, 'grounded');
  if (input.pressed('jump')) {
    world.set(hero, K.Velocity, { y: -300 });
    K.playAnimation(world, hero, 'boing');
    K.playSound(world, jump, { owner: hero });
    K.burstParticles(world, sparks, { texture: dot, x, y, count: 12 });
    K.shakeCamera(world, camera, 4, 0.3);
    K.timelineOf(world, clip).reverse();
  }
  if (input.pressed('dig')) {
    const { column, row } = K.worldToCell(world, ground, x, y + 12);
    count(world, 'setTile', K.getTile(world, ground, column, row)?.id, K.cellToWorld(world, ground, column, row));
    K.setTile(world, ground, column, row, null);
    K.setTile(world, ground, column + 3, row - 1, meadow.tile('crumbling', { flipX: true }));
  }
  if (input.typed) {
    world.set(label, K.Text, { text: input.typed });
    count(world, 'typed', K.measureText(world, label).width);
  }
  if (input.pressed('menu')) world.scenes.push(menu);
  if (input.pressed('restart')) world.scenes.restart();
}

function observe(world: K.World): void {
  const { hero, music, panel, clip } = world.single(Cast);
  const { x, y } = world.get(hero, K.Transform);
  const hit = K.raycast(world, { x, y, toX: x + 150, toY: y + 60, ignore: hero });
  if (hit) count(world, 'rayHit', hit.entity, hit.distance, hit.normalX, hit.normalY);
  const near = K.bodiesInCircle(world, { x, y, radius: 50, ignore: hero });
  const inBox = K.bodiesInBox(world, { x, y: y - 40, width: 80, height: 60, sensors: true });
  if (near.length > 0) count(world, 'found', near, inBox);
  for (const { other, normalX, normalY, began } of K.contactsOf(world, hero))
    trace(world, other, normalX, normalY, began);
  const [view, bounds] = [K.viewOf(world), K.boundsOf(world, panel)];
  trace(world, view.x, view.y, bounds.x, bounds.width, K.worldToScreen(world, x, y).x, K.entitiesAt(world, 200, 40));
  trace(world, K.countParticles(world), K.timelineOf(world, clip).position, world.reducedMotion, world.viewport.width);
  if (music) trace(world, K.readSound(world, music).gain, K.readSound(world, music).pan);
}

const menu: K.Scene = K.defineScene({
  name: 'menu',
  assets: library.assets,
  setup(world, { dot, home }) {
    const resume = world.spawn(K.Transform({ x: 400, y: 300 }), K.ScreenFixed(), K.Shape({ path: square }), K.Button());
    K.on(world, resume, 'click', (world) => world.scenes.pop());
    K.tween(world, resume, K.Transform).from({ scaleX: 0 }, 0.2);
    K.burstParticles(world, sparks, { texture: dot, x: 0, y: 0, count: 5 });
    K.playSound(world, home, { outlivesScene: true });
  },
  systems: [(world) => count(world, 'menu')],
  teardown: (world) => trace(world, 'teardown'),
});

export const everySubject: K.Scene = K.defineScene({
  name: 'every-subject',
  assets: library.assets,
  setup(world) {
    trace(world, K.readSave(world, Progress).clicks);
    for (const start of [spawnLevel, spawnPictures, spawnWidgets, startMotion, startSounds]) start(world);
  },
  systems: [steer, observe],
});
