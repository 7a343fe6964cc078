import {
  bool,
  defineComponent,
  defineControls,
  defineSave,
  type Entity,
  entity,
  f32,
  f64,
  ref,
  string,
  u8,
  u32,
  type World,
} from 'kinora';
import type { Breed } from './breeds.js';

export const controls = defineControls({
  actions: {
    dash: ['Space', 'ShiftLeft', 'PointerRight', 'GamepadA', 'GamepadRightBumper'],
    choose: ['Enter', 'Space', 'GamepadA'],
    first: ['Digit1'],
    second: ['Digit2'],
    third: ['Digit3'],
    pause: ['KeyP', 'Escape', 'GamepadStart'],
    mute: ['KeyM', 'GamepadSelect'],
  },
  axes: {
    across: {
      negative: ['ArrowLeft', 'KeyA', 'GamepadLeft'],
      positive: ['ArrowRight', 'KeyD', 'GamepadRight'],
      stick: 'GamepadLeftX',
    },
    down: {
      negative: ['ArrowUp', 'KeyW', 'GamepadUp'],
      positive: ['ArrowDown', 'KeyS', 'GamepadDown'],
      stick: 'GamepadLeftY',
    },
  },
});

export const Records = defineSave('kinora-swarm', 'records', { best: u32(), muted: bool() });

// The player's entity has these three. `shield`, `dash` and each "...In" count seconds down.
export const Sub = defineComponent('Sub', {
  hull: u8(5),
  mostHull: u8(5),
  shield: f32(),
  dash: f32(),
  dashIn: f32(),
  boltIn: f32(),
  sonarIn: f32(),
  mineIn: f32(),
});
/** How many times each upgrade has been taken. */
export const Gear = defineComponent('Gear', {
  volley: u8(),
  rapid: u8(),
  lance: u8(),
  drones: u8(),
  sonar: u8(),
  mines: u8(),
  fins: u8(),
  magnet: u8(),
  hull: u8(),
});
/** `wave` counts the waves that have begun, and `owed` is the fraction of a foe that is still to be spawned. */
export const Run = defineComponent('Run', {
  seconds: f64(),
  wave: u8(),
  owed: f32(),
  kills: u32(),
  score: u32(),
  level: u32(1),
  pearls: u32(),
  poppedAt: u32(),
  outcome: string<'' | 'won' | 'lost'>(),
});
export const subOf = (world: World): Entity => world.query(Sub)[0];

/** Collision layers. */
export const LAYERS = { foe: 1, weapon: 2, spit: 4, sub: 8 };

/** A foe swims along its heading. */
export const Foe = defineComponent('Foe', {
  breed: string<Breed>('mite'),
  health: f32(1),
  speed: f32(),
  agility: f32(),
  headingX: f32(),
  headingY: f32(),
});
export const Spitter = defineComponent('Spitter', { spitIn: f32(2) });
export const Queen = defineComponent('Queen', { move: u32(), moveIn: f32(3) });
export const Spit = defineComponent('Spit');
export const Bolt = defineComponent('Bolt', { damage: f32(1), hitsLeft: u8(1) });
export const Drone = defineComponent('Drone');
export const Mine = defineComponent('Mine');
export const Pickup = defineComponent('Pickup', { pull: f32() });
/** Any other pickup is a pearl. */
export const Heart = defineComponent('Heart');

export const Floor = defineComponent('Floor');
/** Keeps an entity at a point of the screen, in fractions of its size, and at a scale that suits it. */
export const Pinned = defineComponent('Pinned', { x: f32(0.5), y: f32(0.5) });
/** The stick that appears under a finger or the mouse. */
export const Stick = defineComponent('Stick', { across: f32(), down: f32(), pointer: u8() });
export const Speaker = defineComponent('Speaker');
/**
 * A menu's buttons are its children. It ignores them for a moment after opening, since the player is still pressing
 * keys. `ignoresDashFor` is a longer wait for the buttons that both dash and choose.
 */
export const Menu = defineComponent('Menu', { chosen: u8(), lean: f32(), deafFor: f32(0.35), ignoresDashFor: f32() });
export const Deed = defineComponent('Deed', { act: ref<(world: World) => void>(() => {}) });
export const Hud = defineComponent('Hud', {
  hearts: entity(),
  clock: entity(),
  score: entity(),
  foes: entity(),
  level: entity(),
  pearlBar: entity(),
  queenBar: entity(),
  dash: entity(),
  arrow: entity(),
});
