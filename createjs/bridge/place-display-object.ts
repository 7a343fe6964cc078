import { aRectangle } from '../../engine/drawing/texture.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import { toInternal } from '../../engine/internal-world.js';
import { aboveZero, check, checkOptions } from '../../engine/rules.js';
import type { World } from '../../engine/world.js';
import { Sprite } from '../../plugins/core/graphics/sprite.js';
import { Transform } from '../../plugins/core/transform.js';
import { Event } from '../core/event.js';
import { Ticker } from '../core/ticker.js';
import type { DisplayObject } from '../display/display-object.js';
import { aDisplayObject, areaOf, createDisplayObjectTexture } from './display-object-texture.js';

/** The options of `placeDisplayObject`. */
export interface PlaceDisplayObjectOptions {
  /**
   * The area to show, in the object's local coordinates. Defaults to the bounds that Animate exported, or
   * `getBounds()`.
   */
  readonly area?: Rectangle;
  /** Texture pixels per pixel of the object. Raise it for an enlarged entity or a high-density screen. */
  readonly density?: number;
  /** Ticks per second of game time. Defaults to the object's `framerate`, or else the `Ticker`'s. */
  readonly rate?: number;
}

/** An object that has been off screen for a long time catches up by at most this much. */
const MAX_CATCH_UP_SECONDS = 1;

/**
 * Shows a CreateJS display object or an Animate symbol as an entity's `Sprite`, and ticks it by game time. The ticks
 * happen during drawing and never in a step, so snapshots and hashes do not include the state of its clips.
 */
export function placeDisplayObject(
  world: World,
  entity: Entity,
  object: DisplayObject,
  options: PlaceDisplayObjectOptions = {},
): void {
  const caller = 'placeDisplayObject';
  check(`${caller}: the object`, object, aDisplayObject);
  checkOptions(caller, options, { area: aRectangle, density: aboveZero, rate: aboveZero });
  const { area = areaOf(caller, object), density = 1 } = options;
  const rate = options.rate ?? ((object as { framerate?: number }).framerate || Ticker.framerate);
  const [start, { stepRate }] = [world.tick, toInternal(world)];
  let ticked: number | undefined;
  const catchUp = (): boolean => {
    const due = Math.floor(((world.tick - start) * rate) / stepRate + 1e-9) + 1;
    if (due === ticked) return false;
    const missed = Math.min(due - (ticked ?? 0), Math.ceil(MAX_CATCH_UP_SECONDS * rate));
    ticked = due;
    for (let tick = 0; tick < missed && object.tickEnabled; tick++)
      object._tick(new Event('tick').set({ delta: 1000 / rate, paused: false }));
    return true;
  };
  if (!world.has(entity, Transform)) world.add(entity, Transform());
  world.add(entity, Sprite({ texture: createDisplayObjectTexture(object, area, density, catchUp) }));
}
