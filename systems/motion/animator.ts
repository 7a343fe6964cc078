import { Animation } from '../../components/animation.js';
import { EntityEvent } from '../../components/events/entity-event.js';
import { Sprite } from '../../components/graphics/sprite.js';
import { MAX_ITERATIONS_PER_STEP, TICK_EPSILON } from '../../components/motion/playhead.js';
import type { AnimationClip } from '../../engine/atlas/animation-clip.js';
import type { Texture } from '../../engine/drawing/texture.js';
import type { Columns } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { Store } from '../../engine/ecs/store.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { dispatch } from '../events/dispatch.js';
import { ListenerIndex } from '../events/listener-index.js';
import { createPauseMask } from './pause-mask.js';

/** Advances sprite animations, and sets each sprite's texture to the current frame. */
export class Animator {
  readonly #world: InternalWorld;
  readonly #store: Store;
  readonly #columns: Columns<typeof Animation.fields>;
  readonly #clips: (AnimationClip | null)[];
  readonly #hasSprite: Uint8Array;
  readonly #textures: (Texture | null)[];
  readonly #getPauseMask: () => Uint8Array | undefined;
  readonly #frameListeners: ListenerIndex;
  readonly #endListeners: ListenerIndex;

  constructor(world: InternalWorld) {
    this.#world = world;
    this.#store = world.registry.store(Animation);
    this.#columns = world.columns(Animation);
    this.#clips = this.#columns.reel as (AnimationClip | null)[];
    this.#hasSprite = world.registry.store(Sprite).present;
    this.#textures = world.columns(Sprite).texture;
    this.#getPauseMask = world.service(createPauseMask);
    this.#frameListeners = new ListenerIndex(world, 'animationframe');
    this.#endListeners = new ListenerIndex(world, 'animationend');
  }

  run(): void {
    const world = this.#world;
    const { stepRate } = world;
    const { frame, speed, paused, finished, ticks, entered } = this.#columns;
    const pauseMask = this.#getPauseMask();
    for (const entity of world.query(Animation)) {
      const clip = this.show(entity);
      if (!clip || paused[entity] || finished[entity] || pauseMask?.[entity] || !world.isActive(entity)) continue;
      const next = ticks[entity] + speed[entity];
      if (entered[entity] && speed[entity] >= 0 && next < clip.durations[frame[entity]] * stepRate - TICK_EPSILON)
        ticks[entity] = next;
      else this.#advanceFrames(entity);
    }
  }

  /** Sets the sprite's texture. First it applies any change that a game has written directly to the columns. */
  show(entity: Entity): AnimationClip | null {
    const { atlas, name, frame } = this.#columns;
    let clip = this.#clips[entity];
    if (clip ? clip.atlas !== atlas[entity] || clip.name !== name[entity] : atlas[entity]) {
      this.#store.change(entity, {});
      clip = this.#clips[entity];
    }
    if (!clip) return null;
    if (frame[entity] >= clip.textures.length) frame[entity] = clip.textures.length - 1;
    if (this.#hasSprite[entity]) this.#textures[entity] = clip.textures[frame[entity]];
    return clip;
  }

  /** Advances one frame at a time, so that no event is dropped and a listener can stop the animation on any frame. */
  #advanceFrames(entity: Entity): void {
    const { frame, speed, paused, finished, ticks, entered } = this.#columns;
    const { stepRate } = this.#world;
    // The fraction of the step that is still to be played.
    let remaining = 1;
    let iterations = 0;
    // A listener may change any field, so each pass reads the columns again.
    while (this.#store.present[entity] && iterations <= 2 * MAX_ITERATIONS_PER_STEP) {
      const clip = this.show(entity);
      if (!clip || paused[entity] || finished[entity] || !(speed[entity] > 0)) return;
      if (!entered[entity]) {
        entered[entity] = 1;
        if (this.#frameListeners.hasListenerFor(entity) && this.#sendFrameEvent(entity, clip)) iterations++;
        continue;
      }
      const rate = Math.min(speed[entity], 1e12);
      const ticksToFrameEnd = clip.durations[frame[entity]] * stepRate - ticks[entity];
      if (remaining * rate < ticksToFrameEnd - TICK_EPSILON) {
        ticks[entity] += remaining * rate;
        return;
      }
      remaining = Math.max(0, remaining - Math.max(ticksToFrameEnd, 0) / rate);
      if (frame[entity] + 1 < clip.textures.length) {
        frame[entity]++;
        ticks[entity] = entered[entity] = 0;
        continue;
      }
      this.#finishIteration(entity, clip);
      const cycle = clip.cycleDuration * stepRate;
      // A loop of zero length plays once per step. A very short loop plays up to the limit and skips the rest.
      iterations = cycle < TICK_EPSILON ? Infinity : iterations + 1;
      if (iterations >= MAX_ITERATIONS_PER_STEP) remaining = ((remaining * rate) % cycle) / rate;
    }
    if (this.#store.present[entity]) this.show(entity);
  }

  /** Returns whether a listener changed the frame or the animation. */
  #sendFrameEvent(entity: Entity, { name }: AnimationClip): boolean {
    const { frame, entered } = this.#columns;
    const sent = frame[entity];
    dispatch(this.#world, new EntityEvent('animationframe', entity, { name, frame: sent }), true);
    return !entered[entity] || frame[entity] !== sent;
  }

  #finishIteration(entity: Entity, { name: ended, nextClip }: AnimationClip): void {
    const { name, frame, finished, ticks, entered } = this.#columns;
    if (nextClip) {
      this.#clips[entity] = nextClip;
      name[entity] = nextClip.name;
      frame[entity] = ticks[entity] = entered[entity] = 0;
    } else {
      finished[entity] = 1;
      ticks[entity] = 0;
    }
    if (this.#endListeners.hasListenerFor(entity))
      dispatch(this.#world, new EntityEvent('animationend', entity, { name: ended, next: nextClip?.name }), true);
  }
}
