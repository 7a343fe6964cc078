import { bool, defineComponent, defineControls, defineSave, entity, f32, string, u8, u32 } from 'kinora';

export const controls = defineControls({
  actions: {
    go: ['Space', 'Enter', 'ArrowUp', 'Pointer', 'GamepadA'],
    touch: ['Pointer'],
    pause: ['KeyP', 'Escape', 'GamepadStart'],
    mute: ['KeyM'],
    quit: ['KeyQ', 'GamepadSelect'],
  },
  axes: {
    steer: {
      negative: ['ArrowLeft', 'KeyA', 'GamepadLeft'],
      positive: ['ArrowRight', 'KeyD', 'GamepadRight'],
      stick: 'GamepadLeftX',
    },
  },
});

/** `combo` counts the bricks broken since the paddle last touched a ball. */
export const Progress = defineComponent('Progress', { score: u32(), lives: u8(3), level: u8(), combo: u32() });
export const Records = defineSave('kinora-paddle', 'records', { best: u32(), muted: bool() });
/** `live` is true while a ball is in play or on the paddle, and false in the pauses after a miss and after a level. */
export const Round = defineComponent('Round', { live: bool() });

export const Paddle = defineComponent('Paddle', { halfWidth: f32(55), wideSeconds: f32() });
/** A ball with no `Velocity` sits on the paddle. */
export const Ball = defineComponent('Ball');
export const Brick = defineComponent('Brick', { hitsLeft: u8(1) });
export type GiftKind = 'wide' | 'split' | 'life';
export const Gift = defineComponent('Gift', { kind: string<GiftKind>('wide') });
export const Scoreboard = defineComponent('Scoreboard', { score: entity(), hearts: entity() });
export const Speaker = defineComponent('Speaker');
/** The line that invites the player to play again. */
export const Prompt = defineComponent('Prompt');
