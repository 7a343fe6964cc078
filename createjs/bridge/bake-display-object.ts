import { aRectangle } from '../../engine/drawing/texture.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import { aboveZero, aString, check, checkOptions } from '../../engine/rules.js';
import { AtlasBuilder } from '../../platform/baking/atlas-builder.js';
import type { MovieClip } from '../clips/movie-clip.js';
import { Event } from '../core/event.js';
import type { DisplayObject } from '../display/display-object.js';
import { aDisplayObject, areaOf, createDisplayObjectTexture } from './display-object-texture.js';

/** For `bakeDisplayObject`. */
export interface BakeDisplayObjectOptions {
  /** Of its one frame, or of a movie clip's whole animation. */
  readonly name?: string;
  /** The part of it to take, in its own pixels. Its bounds unless set, or those that Animate gave it. */
  readonly area?: Rectangle;
  /** Multiplies the builder's own. */
  readonly scale?: number;
  /** Frames a second. The clip's own `framerate` unless set, or else the builder's. */
  readonly rate?: number;
  /** Goes before each label in its animation's name. */
  readonly prefix?: string;
}

/** Stops a clip on a frame with none of its own scripts run. The clips inside it play on, as they would on a stage. */
function showFrame(clip: MovieClip, frame: number, delta: number): void {
  const { actionsEnabled } = clip;
  clip.actionsEnabled = false;
  clip.gotoAndStop(frame);
  clip._tick(new Event('tick').set({ delta, paused: false }));
  clip.actionsEnabled = actionsEnabled;
}

/**
 * Adds a CreateJS display object or an Animate symbol to an atlas builder, and returns its frames' indices. A movie clip
 * gives each of its frames, and for each label a looping animation that runs to the next. It is drawn when the builder builds.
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
