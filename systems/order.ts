import { GAME_SYSTEMS } from '../engine/schedule.js';

/** Where each built-in system comes in a step. */
export const STEP_ORDER = {
  rememberTransforms: GAME_SYSTEMS - 30,
  readDevices: GAME_SYSTEMS - 20,
  routePointers: GAME_SYSTEMS - 15,
  // Before the game's systems, so that a timer set by one of them waits for its whole time.
  runTimers: GAME_SYSTEMS - 10,
  // After them, so that a tween begun by one of them moves in the same step.
  runTweens: GAME_SYSTEMS + 10,
  // After those, which may choose an animation.
  runAnimations: GAME_SYSTEMS + 15,
  advanceAudio: GAME_SYSTEMS + 20,
  showButtons: GAME_SYSTEMS + 30,
} as const;

/** Back to front, on an entity that has several things to draw. */
export const PAINT_ORDER = {
  tilingSprite: 0,
  nineSlice: 1,
  shape: 2,
  sprite: 3,
  bitmapText: 4,
  text: 5,
  unseen: 6,
} as const;
