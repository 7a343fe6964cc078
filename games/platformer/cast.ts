// Spawns an entity for each class of object in the maps. Every entity's origin is the middle of its bottom edge.
import {
  Animation,
  announce,
  Body,
  type ComponentValue,
  type Entity,
  ease,
  type MapObject,
  type ObjectSpawner,
  on,
  playSound,
  Sprite,
  sin,
  TileSprite,
  Touching,
  Transform,
  tween,
  Velocity,
  type World,
} from 'kinora';
import { library } from './assets.js';
import { FOX, Fox, GROUND, Journey, Stage, THINGS, Toadstool, Walker } from './components.js';
import { puff, SPARKS } from './effects.js';
import { lettering, plated } from './screen/widgets.js';
import { comeHome, touchFoe } from './systems/outcomes.js';

export function spawnActor(world: World, object: MapObject, name: string, ...values: ComponentValue[]): Entity {
  const transform = Transform({ x: object.centerX, y: object.y + object.height });
  return world.spawn(transform, Animation({ atlas: world.assets(library).cast, name }), ...values);
}

const sensor = (width: number, height: number, type: 'static' | 'kinematic' = 'kinematic'): ComponentValue =>
  Body({ type, sensor: true, width, height, offsetY: -height / 2, layers: THINGS, mask: FOX });

function addGlow(world: World, to: Entity, y: number, size: number): void {
  const glow = world.spawn(
    Transform({ y, scaleX: size, scaleY: size }),
    Sprite({ texture: world.assets(library).glow }),
  );
  world.setParent(glow, to);
  tween(world, glow, Transform, { loop: true, yoyo: true }).to({ alpha: 0.5 }, 0.6, ease.sineInOut);
}

/** Moves an entity there and back for ever, with a wait at each end. */
function shuttle(world: World, entity: Entity, by: { x?: number; y: number }, seconds: number, wait = 0): void {
  tween(world, entity, Transform, { loop: true, yoyo: true }).wait(wait).by(by, seconds, ease.sineInOut).wait(wait);
}

function walker(name: 'beetle' | 'burr', speed: number): ObjectSpawner {
  return (world, object) => {
    const foe = spawnActor(world, object, name, sensor(11, 9), Velocity({ x: -speed }), Walker());
    on(world, foe, 'contactbegin', () => touchFoe(world, foe, name === 'burr'));
    return foe;
  };
}

export function kindle(world: World, lantern: Entity): Entity {
  world.set(lantern, Animation, { name: 'lit' });
  addGlow(world, lantern, -16, 1);
  return lantern;
}

export const CAST = {
  fox(world, object) {
    const body = Body({ width: 10, height: 14, offsetY: -7, layers: FOX, mask: GROUND | THINGS });
    const fox = spawnActor(world, object, 'idle', Fox(), body, Velocity(), Touching());
    const { x, y } = world.get(fox, Transform);
    world.set(fox, Transform, { z: 1 });
    Object.assign(world.single(Stage), { fox, safeX: x, safeY: y });
    return fox;
  },
  beetle: walker('beetle', 26),
  burr: walker('burr', 36),
  bat(world, object) {
    const bat = spawnActor(world, object, 'bat', sensor(12, 8));
    world.set(bat, Transform, { y: object.y });
    shuttle(world, bat, { y: 48 }, 1.4);
    on(world, bat, 'contactbegin', () => touchFoe(world, bat, false));
    return bat;
  },
  firefly(world, object) {
    const firefly = spawnActor(world, object, 'firefly', sensor(16, 16));
    addGlow(world, firefly, -8, 0.5);
    shuttle(world, firefly, { y: -4 }, 0.8 + 0.2 * sin(object.x));
    on(world, firefly, 'contactbegin', () => {
      const caught = ++world.single(Journey).fireflies;
      playSound(world, world.assets(library).catch, { rate: [1, 1.122, 1.26][caught % 3] });
      puff(world, SPARKS, firefly, 12, 8);
      world.despawn(firefly);
    });
    return firefly;
  },
  toadstool(world, object) {
    const cap = Body({ type: 'static', oneWay: true, width: 16, height: 4, offsetY: -8, layers: GROUND });
    return spawnActor(world, object, 'toadstool', Toadstool(), cap);
  },
  lantern(world, object) {
    // Tall, so that no jump clears it.
    const lantern = spawnActor(world, object, 'lantern', sensor(16, 112, 'static'));
    const light = (): void => {
      const { x, y } = world.get(kindle(world, lantern), Transform);
      Object.assign(world.single(Stage), { safeX: x, safeY: y });
      playSound(world, world.assets(library).kindle);
      puff(world, SPARKS, lantern, 24, 16);
    };
    on(world, lantern, 'contactbegin', light, { once: true });
    return lantern;
  },
  sign(world, object) {
    const text = String(object.properties.text);
    const sign = spawnActor(world, object, 'sign', sensor(64, 80, 'static'));
    const words = world.spawn(
      Transform({ x: object.centerX, y: object.y - 56, z: 2, alpha: 0 }),
      lettering(world, text),
    );
    plated(world, words);
    const fade = (alpha: number): unknown => tween(world, words, Transform, { replace: true }).to({ alpha }, 0.2);
    on(world, sign, 'contactbegin', () => [fade(1), announce(world, text)]);
    on(world, sign, 'contactend', () => fade(0));
    return sign;
  },
  raft(world, { centerX: x, centerY: y, tile = null, properties: { acrossBy = 0, upBy = 0 } }) {
    const deck = Body({ type: 'kinematic', oneWay: true, width: 50, height: 10, layers: GROUND });
    const raft = world.spawn(Transform({ x, y }), TileSprite({ tile }), deck);
    shuttle(world, raft, { x: Number(acrossBy), y: -Number(upBy) }, (Number(acrossBy) + Number(upBy)) / 56, 0.3);
    return raft;
  },
  den(world, { centerX: x, y, height, tile = null }) {
    const door = world.spawn(Transform({ x, y: y + height, z: -1 }), sensor(12, 64, 'static'));
    world.setParent(world.spawn(Transform({ y: -height / 2 }), TileSprite({ tile })), door);
    addGlow(world, door, -12, 1);
    on(world, door, 'contactbegin', () => comeHome(world, x));
    return door;
  },
} satisfies Record<string, ObjectSpawner>;
