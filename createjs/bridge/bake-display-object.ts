import { aRectangle } from '../../engine/drawing/texture.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import { aboveZero, aString, check, checkOptions } from '../../engine/rules.js';
import { AtlasBuilder } from '../../platform/baking/atlas-builder.js';
import type { MovieClip } from '../clips/movie-clip.js';
import { Event } from '../core/event.js';
import type { DisplayObject } from '../display/display-object.js';
import { aDisplayObject, areaOf, createDisplayObjectTexture } from './display-object-texture.js';

/** The options of `bakeDisplayObject`. */
export interface BakeDisplayObjectOptions {
  /** The name of the frame or, for a movie clip, of the animation that has all its frames. */
  readonly name?: string;
  /**
   * The area to draw, in the object's local coordinates. Defaults to the bounds that Animate exported, or
   * `getBounds()`.
   */
  readonly area?: Rectangle;
  /** Multiplies the builder's scale. */
  readonly scale?: number;
  /** Frames per second. Defaults to the clip's `framerate`, or else the builder's rate. */
  readonly rate?: number;
  /** A prefix for the names of the animations that are made from labels. */
  readonly prefix?: string;
}

/** Stops a clip on a frame without running its frame scripts. Nested clips keep playing, as they would on a stage. */
function showFrame(clip: MovieClip, frame: number, delta: number): void {
  const { actionsEnabled } = clip;
  clip.actionsEnabled = false;
  clip.gotoAndStop(frame);
  clip._tick(new Event('tick').set({ delta, paused: false }));
  clip.actionsEnabled = actionsEnabled;
}

/**
 * Adds a CreateJS display object or an Animate symbol to an atlas builder, and returns the indices of the new frames. A
 * movie clip adds all its frames, and a looping animation from each label to the next. Nothing is drawn until the
 * builder's `build` is called.
 */
export function bakeDisplayObject(
  builder: AtlasBuilder,
  object: DisplayObject,
  options: BakeDisplayObjectOptions = {},
): number[] {
  const caller = 'bakeDisplayObject';
  check(`${caller}: the builder`, builder, {
    expects: 'an atlas builder',
    accepts: (it) => it instanceof AtlasBuilder,
  });
  check(`${caller}: the object`, object, aDisplayObject);
  checkOptions(caller, options, {
    name: aString,
    area: aRectangle,
    scale: aboveZero,
    rate: aboveZero,
    prefix: aString,
  });
  const { name, area = areaOf(caller, object), scale = 1, prefix = '' } = options;
  const texture = createDisplayObjectTexture(
    object,
    area,
    scale * builder.settings.scale * builder.settings.density,
    () => true,
  );
  const clip = object as MovieClip;
  if (!clip.timeline) return [builder.addFrame(texture, { name, scale })];

  const rate = options.rate ?? (clip.framerate || builder.settings.rate);
  const frames = builder.addFrames(texture, Math.max(1, clip.totalFrames), {
    scale,
    setup: (_world, _entity, frame) => showFrame(clip, frame, 1000 / rate),
  });
  if (name !== undefined) builder.addAnimation(name, { frames, rate });
  const { labels } = clip;
  for (const { label, position } of labels) {
    const labelFrames = frames.slice(position, labels.find((later) => later.position > position)?.position);
    if (labelFrames.length > 0) builder.addAnimation(prefix + label, { frames: labelFrames, rate });
  }
  return frames;
}
