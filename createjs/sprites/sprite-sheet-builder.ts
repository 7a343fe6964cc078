import type { MovieClip } from '../clips/movie-clip.js';
import { contextOf, createCanvas } from '../core/create-canvas.js';
import { Event } from '../core/event.js';
import { EventDispatcher } from '../core/event-dispatcher.js';
import type { DisplayObject } from '../display/display-object.js';
import type { Rectangle } from '../geometry/rectangle.js';
import { packRows } from './pack-rows.js';
import type { SpriteSheetAnimationData } from './sheet-data.js';
import { SpriteSheet } from './sprite-sheet.js';

/** The bounds that Animate's exports and pages attach to a symbol. */
export interface SymbolBounds {
  bounds?: Rectangle | null;
  nominalBounds?: Rectangle | null;
  frameBounds?: readonly (Rectangle | null)[] | null;
}

interface Frame {
  readonly source: DisplayObject;
  readonly sourceRect: Rectangle;
  readonly scale: number;
  readonly index: number;
  readonly data: unknown;
  funct?(source: DisplayObject, data: unknown): void;
}

/** A build that is under way. Each frame is `[x, y, width, height, imageIndex, regX, regY]`. */
interface Build {
  readonly images: HTMLCanvasElement[];
  readonly frames: number[][];
  readonly scale: number;
  drawn: number;
  timer?: ReturnType<typeof setTimeout>;
}

/** The period, in milliseconds, that `timeSlice` is a fraction of. */
const PERIOD = 50;

const boundsOf = (source: DisplayObject & SymbolBounds): Rectangle | null | undefined =>
  source.bounds || source.nominalBounds || source.getBounds?.();

function throwIfRunning(builder: SpriteSheetBuilder): void {
  if (builder._data) throw SpriteSheetBuilder.ERR_RUNNING;
}

function start(builder: SpriteSheetBuilder): Build {
  throwIfRunning(builder);
  const padding = builder.padding || 0;
  const boxes = builder._frames.map(({ sourceRect, scale: own }) => {
    const scale = own * builder.scale;
    const [width, height] = [sourceRect.width, sourceRect.height].map((size) => Math.ceil(size * scale + 2 * padding));
    return { width, height, regX: -Math.floor(sourceRect.x * scale), regY: -Math.floor(sourceRect.y * scale) };
  });
  const layout = packRows(boxes, { width: builder.maxWidth, height: builder.maxHeight }, padding);
  if (!layout) throw SpriteSheetBuilder.ERR_DIMENSIONS;
  const frames = boxes.map(({ width, height, regX, regY }, index) => {
    const { page, x, y } = layout.placements[index];
    return [x, y, width, height, page, regX, regY];
  });
  const images = layout.pages.map(({ width, height }) => createCanvas(width, height));
  builder.spriteSheet = null;
  builder.progress = 0;
  builder._data = { images, frames, scale: builder.scale, drawn: 0 };
  return builder._data;
}

/** Draws frames until `hasTime` returns false. Returns true once the sheet is finished. */
function drawFrames(builder: SpriteSheetBuilder, build: Build, hasTime: () => boolean): boolean {
  const { images, frames } = build;
  while (build.drawn < frames.length) {
    const frame = builder._frames[build.drawn];
    const [x, y, width, height, page, regX, regY] = frames[build.drawn++];
    frame.funct?.(frame.source, frame.data);
    const context = contextOf(images[page]);
    const scale = frame.scale * build.scale;
    context.save();
    context.beginPath();
    context.rect(x, y, width, height);
    context.clip();
    context.setTransform(scale, 0, 0, scale, x + regX, y + regY);
    frame.source.draw(context);
    context.restore();
    builder.progress = build.drawn / frames.length;
    if (build.drawn < frames.length && !hasTime()) return false;
  }
  builder.spriteSheet = new SpriteSheet({
    images,
    frames,
    animations: builder._animations,
    framerate: builder.framerate,
  });
  builder._data = null;
  builder.progress = 1;
  builder.dispatchEvent('complete');
  return true;
}

/** Draws display objects into a sprite sheet. It dispatches `complete`, and `progress` if it works in the background. */
export class SpriteSheetBuilder extends EventDispatcher {
  static ERR_DIMENSIONS = 'frame dimensions exceed max spritesheet dimensions';
  static ERR_RUNNING = 'a build is already running';

  /** The size limit of each image. The builder creates as many images as it needs. */
  maxWidth = 2048;
  maxHeight = 2048;
  spriteSheet: SpriteSheet | null = null;
  scale = 1;
  padding = 1;
  /** The fraction of the time that `buildAsync` uses. */
  timeSlice: number | undefined = 0.3;
  /** From 0 to 1, or -1 before a build. */
  progress = -1;
  framerate: number;
  /** @internal */
  _frames: Frame[] = [];
  /** @internal */
  _animations: Record<string, SpriteSheetAnimationData> = {};
  /** @internal */
  _data: Build | null = null;

  constructor(framerate?: number) {
    super();
    this.framerate = framerate || 0;
  }

  /**
   * Returns the frame's index, or null if the source has no bounds. `setup` is called just before the frame is drawn.
   */
  addFrame<Source extends DisplayObject, Data>(
    source: Source,
    sourceRect?: Rectangle | null,
    scale?: number | null,
    setup?: ((source: Source, data: Data) => void) | null,
    data?: Data,
  ): number | null {
    throwIfRunning(this);
    const bounds = sourceRect || boundsOf(source);
    if (!bounds) return null;
    const index = this._frames.length;
    this._frames.push({
      source,
      sourceRect: bounds,
      scale: scale || 1,
      index,
      data,
      funct: (setup || undefined) as Frame['funct'],
    });
    return index;
  }

  addAnimation(name: string, frames: number | readonly number[], next?: string | boolean | null, speed?: number): void {
    throwIfRunning(this);
    this._animations[name] = { frames, next, speed };
  }

  /**
   * Adds a clip's frames, and an animation from each label to the next. `nameOf` renames one, or returns null to skip
   * it.
   */
  addMovieClip<Data>(
    source: MovieClip & SymbolBounds,
    sourceRect?: Rectangle | null,
    scale?: number | null,
    setup?: ((source: MovieClip, data: Data, frame: number) => void) | null,
    data?: Data,
    nameOf?: ((label: string, source: MovieClip, start: number, end: number) => string | null | undefined) | null,
  ): void {
    throwIfRunning(this);
    const { frameBounds, timeline } = source;
    const bounds = sourceRect || boundsOf(source);
    if (!bounds && !frameBounds) return;
    const first = this._frames.length;
    for (let frame = 0; frame < timeline.duration; frame++) {
      this.addFrame(source, frameBounds?.[frame] || bounds, scale, () => {
        const { actionsEnabled } = source;
        source.actionsEnabled = false;
        source.gotoAndStop(frame);
        source.actionsEnabled = actionsEnabled;
        setup?.(source, data as Data, frame);
      });
    }
    const labels = timeline.getLabels();
    for (const [index, { label, position }] of labels.entries()) {
      const [from, to] = [first + position, first + (labels[index + 1]?.position ?? timeline.duration)];
      const name = nameOf ? nameOf(label, source, from, to) : label;
      if (name)
        this.addAnimation(
          name,
          Array.from({ length: to - from }, (_, offset) => from + offset),
          true,
        );
    }
  }

  build(): SpriteSheet {
    drawFrames(this, start(this), () => true);
    return this.spriteSheet as SpriteSheet;
  }

  buildAsync(timeSlice?: number): void {
    const build = start(this);
    this.timeSlice = timeSlice;
    const slice = (): number => PERIOD * Math.max(0.01, Math.min(0.99, this.timeSlice || 0.3));
    const scheduleSlice = (): void => {
      build.timer = setTimeout(() => {
        const end = Date.now() + slice();
        if (!drawFrames(this, build, () => Date.now() <= end)) scheduleSlice();
        this.dispatchEvent(new Event('progress').set({ progress: this.progress }));
      }, PERIOD - slice());
    };
    scheduleSlice();
  }

  stopAsync(): void {
    clearTimeout(this._data?.timer);
    this._data = null;
  }

  clone(): never {
    throw 'SpriteSheetBuilder cannot be cloned.';
  }

  override toString(): string {
    return '[SpriteSheetBuilder]';
  }
}
