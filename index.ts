export { type AxisBinding, type Controls, type ControlsOptions, defineControls } from './components/controls.js';
export { localToWorld, type Point, worldToLocal } from './components/coordinates.js';
export { type InputReader, readInput } from './components/input-reader.js';
export type { Callback } from './components/timer.js';
export type { TweenChain } from './components/tween-chain.js';
export type { Frame, FrameVisitor, Quad, Renderer } from './engine/drawing/renderer.js';
export type { FrameOptions, Texture } from './engine/drawing/texture.js';
export {
  type AnyComponent,
  type Changes,
  type Columns,
  type Component,
  type ComponentValue,
  defineComponent,
  not,
  type Values,
} from './engine/ecs/component.js';
export type { Handle } from './engine/ecs/entities.js';
export {
  bool,
  color,
  type Entity,
  entity,
  type Field,
  f32,
  f64,
  i32,
  ref,
  string,
  u8,
  u32,
} from './engine/ecs/fields.js';
export type { BaseGame, GameEvents, GameStats } from './engine/game/game.js';
export type { GameInput, StampedInput } from './engine/input/input-event.js';
export type { InputSender } from './engine/input/input-queue.js';
export type { Color } from './engine/maths/color.js';
export { type Ease, ease } from './engine/maths/ease.js';
export { exp, log, pow } from './engine/maths/exponentials.js';
export { clamp, hypot, lerp } from './engine/maths/scalars.js';
export { acos, asin, atan, atan2, cos, sin, tan } from './engine/maths/trigonometry.js';
export {
  type AssetOptions,
  type Assets,
  defineScene,
  type Scene,
  type SceneOptions,
  type Scenes,
} from './engine/scenes/scene.js';
export type { Sound } from './engine/sound.js';
export type { Snapshot, System, World } from './engine/world.js';
export { Audio, type PlayOptions, playSound } from './features/audio.js';
export { Input } from './features/input.js';
export { Sprite } from './features/sprite.js';
export { Text } from './features/text.js';
export { after, every, type RepeatOptions, type TimerHandle, type TimerOptions } from './features/timer.js';
export { Transform } from './features/transform.js';
export { Tween, type TweenOptions, tween } from './features/tween.js';
export { createGame, type Game } from './platform/browser/create-game.js';
export type { GameOptions } from './platform/browser/game-options.js';
