import { bool, defineComponent, defineControls, defineSave, entity, f32, f64, i32, string, u8, u32 } from 'kinora';

export const controls = defineControls({
  actions: {
    jump: ['Space', 'ArrowUp', 'KeyW', 'KeyZ', 'GamepadA', 'GamepadB'],
    go: ['Space', 'Enter', 'GamepadA', 'GamepadStart'],
    pause: ['KeyP', 'Escape', 'GamepadStart'],
    mute: ['KeyM', 'GamepadY'],
    quit: ['KeyQ', 'GamepadSelect'],
  },
  axes: {
    run: {
      negative: ['ArrowLeft', 'KeyA', 'GamepadLeft'],
      positive: ['ArrowRight', 'KeyD', 'GamepadRight'],
      stick: 'GamepadLeftX',
    },
  },
});

export const Records = defineSave('foxglow', 'records', {
  bestTime: f64(Infinity),
  mostFireflies: u32(),
  muted: bool(),
});

/** Collision layers. */
export const [GROUND, FOX, THINGS] = [1, 2, 4];

/** The progress through all three levels. `ticks` is the time so far. */
export const Journey = defineComponent('Journey', { level: u8(), ticks: u32(), fireflies: u32(), tumbles: u32() });
/** The current level, and the checkpoint where the fox respawns. */
export const Stage = defineComponent('Stage', {
  fox: entity(),
  ground: entity(),
  camera: entity(),
  safeX: f32(),
  safeY: f32(),
});
export const Hud = defineComponent('Hud', { fireflies: entity(), clock: entity() });
export const Speaker = defineComponent('Speaker');
/** The line that tells the player how to leave the ending. */
export const Prompt = defineComponent('Prompt');
export const Thumbs = defineComponent('Thumbs', {
  inUse: bool(),
  steerPad: entity(),
  jumpPad: entity(),
  steer: i32(),
  held: bool(),
  pressed: bool(),
});

export const Fox = defineComponent('Fox', {
  state: string<'playing' | 'tumbling' | 'home'>('playing'),
  /** Seconds since the fox last stood on something, and since jump was last pressed. */
  aloft: f32(),
  sincePress: f32(Infinity),
  /** A toadstool's bounce cannot be cut short, as a jump can. */
  sprung: bool(),
});
export const Walker = defineComponent('Walker');
export const Toadstool = defineComponent('Toadstool');
/** Marks a cell whose block is about to fall. */
export const Crack = defineComponent('Crack', { column: i32(), row: i32() });
