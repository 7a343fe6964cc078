import { GAME_SYSTEMS } from '../engine/schedule.js';

/** Where each built-in system comes in a step. */
export const STEP_ORDER = {
  followSaves: GAME_SYSTEMS - 40,
  rememberTransforms: GAME_SYSTEMS - 30,
  readDevices: GAME_SYSTEMS - 20,
  routePointers: GAME_SYSTEMS - 15,
  // Before the game's systems, so that a timer set by one of them waits for its whole time.
  runTimers: GAME_SYSTEMS - 10,
  // After them, so that a tween begun by one of them moves in the same step.
  runTweens: GAME_SYSTEMS + 10,
  // After those, which may choose an animation.
  runAnimations: GAME_SYSTEMS + 15,
  // After all that may move things by hand, and before all that follows them.
  applyVelocities: GAME_SYSTEMS + 15.5,
  moveBodies: GAME_SYSTEMS + 16,
  runParticles: GAME_SYSTEMS + 17,
  moveCameras: GAME_SYSTEMS + 18,
  advanceAudio: GAME_SYSTEMS + 20,
  showButtons: GAME_SYSTEMS + 30,
} as const;

/** Back to front, on an entity that has several things to draw. */
export const PAINT_ORDER = {
  tileLayer: 0,
  tilingSprite: 1,
  nineSlice: 2,
  shape: 3,
  sprite: 4,
  particles: 5,
  bitmapText: 6,
  text: 7,
  unseen: 8,
} as const;
