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

/** Turns the frames of animations, and shows them on their sprites. */
export class Animator {
  readonly #world: InternalWorld;
  readonly #store: Store;
  readonly #columns: Columns<typeof Animation.fields>;
  readonly #reels: (AnimationClip | null)[];
  readonly #hasSprite: Uint8Array;
  readonly #textures: (Texture | null)[];
  readonly #holds: () => Uint8Array | undefined;
  readonly #frameAudience: ListenerIndex;
  readonly #endAudience: ListenerIndex;

  constructor(world: InternalWorld) {
    this.#world = world;
    this.#store = world.registry.store(Animation);
    this.#columns = world.columns(Animation);
    this.#reels = this.#columns.reel as (AnimationClip | null)[];
    this.#hasSprite = world.registry.store(Sprite).present;
    this.#textures = world.columns(Sprite).texture;
    this.#holds = world.install(createPauseMask);
    this.#frameAudience = new ListenerIndex(world, 'animationframe');
    this.#endAudience = new ListenerIndex(world, 'animationend');
  }

  run(): void {
    const world = this.#world;
    const { stepRate } = world;
    const { frame, speed, paused, finished, ticks, entered } = this.#columns;
    const held = this.#holds();
    for (const entity of world.query(Animation)) {
      const reel = this.show(entity);
      if (!reel || paused[entity] || finished[entity] || held?.[entity] || !world.isActive(entity)) continue;
      const next = ticks[entity] + speed[entity];
      if (entered[entity] && speed[entity] >= 0 && next < reel.durations[frame[entity]] * stepRate - TICK_EPSILON)
        ticks[entity] = next;
      else this.#turn(entity);
    }
  }

  /** Puts the frame on the sprite, after catching up with whatever a game has written straight into the columns. */
  show(entity: Entity): AnimationClip | null {
    const { atlas, name, frame } = this.#columns;
    let reel = this.#reels[entity];
    if (reel ? reel.atlas !== atlas[entity] || reel.name !== name[entity] : atlas[entity]) {
      this.#store.change(entity, {});
      reel = this.#reels[entity];
    }
    if (!reel) return null;
    if (frame[entity] >= reel.textures.length) frame[entity] = reel.textures.length - 1;
    if (this.#hasSprite[entity]) this.#textures[entity] = reel.textures[frame[entity]];
    return reel;
  }

  /** Goes through a step frame by frame, so that no event is dropped and a listener can stop it on any of them. */
  #turn(entity: Entity): void {
    const { frame, speed, paused, finished, ticks, entered } = this.#columns;
    const { stepRate } = this.#world;
    // The share of the step that is still to go.
    let left = 1;
    let turns = 0;
    // A listener may change anything, so each turn looks afresh.
    while (this.#store.present[entity] && turns <= 2 * MAX_ITERATIONS_PER_STEP) {
      const reel = this.show(entity);
      if (!reel || paused[entity] || finished[entity] || !(speed[entity] > 0)) return;
      if (!entered[entity]) {
        entered[entity] = 1;
        if (this.#frameAudience.hasListenerFor(entity) && this.#sendFrame(entity, reel)) turns++;
        continue;
      }
      const pace = Math.min(speed[entity], 1e12);
      const room = reel.durations[frame[entity]] * stepRate - ticks[entity];
      if (left * pace < room - TICK_EPSILON) {
        ticks[entity] += left * pace;
        return;
      }
      left = Math.max(0, left - Math.max(room, 0) / pace);
      if (frame[entity] + 1 < reel.textures.length) {
        frame[entity]++;
        ticks[entity] = entered[entity] = 0;
        continue;
      }
      this.#finishLap(entity, reel);
      const cycle = reel.cycleDuration * stepRate;
      // A loop of no length goes round once a step. A short one plays out some laps, and skips the rest.
      turns = cycle < TICK_EPSILON ? Infinity : turns + 1;
      if (turns >= MAX_ITERATIONS_PER_STEP) left = ((left * pace) % cycle) / pace;
    }
    if (this.#store.present[entity]) this.show(entity);
  }

  /** Returns whether a listener sent the animation elsewhere. */
  #sendFrame(entity: Entity, { name }: AnimationClip): boolean {
    const { frame, entered } = this.#columns;
    const sent = frame[entity];
    dispatch(this.#world, new EntityEvent('animationframe', entity, { name, frame: sent }), true);
    return !entered[entity] || frame[entity] !== sent;
  }

  #finishLap(entity: Entity, { name: ended, nextClip }: AnimationClip): void {
    const { name, frame, finished, ticks, entered } = this.#columns;
    if (nextClip) {
      this.#reels[entity] = nextClip;
      name[entity] = nextClip.name;
      frame[entity] = ticks[entity] = entered[entity] = 0;
    } else {
      finished[entity] = 1;
      ticks[entity] = 0;
    }
    if (this.#endAudience.hasListenerFor(entity))
      dispatch(this.#world, new EntityEvent('animationend', entity, { name: ended, next: nextClip?.name }), true);
  }
}
