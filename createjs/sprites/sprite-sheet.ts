import { Event } from '../core/event.js';
import { EventDispatcher } from '../core/event-dispatcher.js';
import { type ImageSource, isReady } from '../display/image-region.js';
import { Rectangle } from '../geometry/rectangle.js';
import {
  frameOf,
  readAnimation,
  type SpriteSheetAnimation,
  type SpriteSheetData,
  type SpriteSheetFrame,
  type SpriteSheetGrid,
  sliceGrid,
} from './sheet-data.js';

/** Images cut into numbered frames and named animations. If it has to wait for images, it dispatches `complete`. */
export class SpriteSheet extends EventDispatcher {
  /** False while images are loading. */
  complete = true;
  /** Frames per second. With 0, a sprite advances one frame per tick. */
  framerate = 0;
  /** @internal */
  _animations: string[] = [];
  /** @internal */
  _data: Record<string, SpriteSheetAnimation> = {};
  /** @internal Null until a grid's images have loaded. */
  _frames: SpriteSheetFrame[] | null = null;
  /** @internal */
  _images: ImageSource[] = [];
  /** @internal */
  _loadCount = 0;
  /** @internal This field and the following ones describe the grid. Pages read them. */
  _frameWidth = 0;
  /** @internal */
  _frameHeight = 0;
  /** @internal */
  _numFrames = 0;
  /** @internal */
  _regX = 0;
  /** @internal */
  _regY = 0;
  /** @internal */
  _spacing = 0;
  /** @internal */
  _margin = 0;

  constructor(data?: SpriteSheetData | null) {
    super();
    if (data) this._parseData(data);
  }

  /** The names of the animations. */
  get animations(): string[] {
    return this.getAnimations();
  }

  getAnimations(): string[] {
    return this._animations.slice();
  }

  /** Returns the number of frames in one animation, or in the whole sheet. */
  getNumFrames(animation?: string | null): number {
    if (animation !== undefined && animation !== null) return this._data[animation]?.frames?.length ?? 0;
    return this._frames ? this._frames.length : this._numFrames;
  }

  getAnimation(name: string): SpriteSheetAnimation | undefined {
    return this._data[name];
  }

  getFrame(index: number): SpriteSheetFrame | null {
    return this._frames?.[index] || null;
  }

  /** Returns a frame's bounds relative to its registration point. */
  getFrameBounds(index: number, into?: Rectangle | null): Rectangle | null {
    const frame = this.getFrame(index);
    return frame && (into || new Rectangle()).setValues(-frame.regX, -frame.regY, frame.rect.width, frame.rect.height);
  }

  clone(): never {
    throw 'SpriteSheet cannot be cloned.';
  }

  override toString(): string {
    return '[SpriteSheet]';
  }

  /** @internal */
  _parseData({ images, frames, animations, framerate }: SpriteSheetData): void {
    this.framerate = framerate || 0;
    this._images = Array.from(images || [], (given) => {
      const src = typeof given === 'string' ? given : undefined;
      const image = src === undefined ? (given as ImageSource) : Object.assign(document.createElement('img'), { src });
      if (isReady(image)) return image;
      this._loadCount++;
      this.complete = false;
      return Object.assign(image, {
        onload: () => this._handleImageLoad(),
        onerror: () => this._handleImageError(src),
      });
    });
    if (Array.isArray(frames)) this._frames = frames.map((numbers) => frameOf(this._images[numbers[4] || 0], numbers));
    else if (frames) {
      const { width, height, count, regX, regY, spacing, margin } = frames as SpriteSheetGrid;
      this._frameWidth = width;
      this._frameHeight = height;
      this._numFrames = count || 0;
      this._regX = regX || 0;
      this._regY = regY || 0;
      this._spacing = spacing || 0;
      this._margin = margin || 0;
      if (this._loadCount === 0) this._calculateFrames();
    }
    for (const name in animations) {
      this._animations.push(name);
      this._data[name] = readAnimation(name, animations[name]);
    }
  }

  /** @internal */
  _handleImageLoad(): void {
    if (--this._loadCount !== 0) return;
    this._calculateFrames();
    this.complete = true;
    this.dispatchEvent('complete');
  }

  /** @internal The `complete` event is still dispatched after an error, but the `complete` property stays false. */
  _handleImageError(src?: string): void {
    this.dispatchEvent(new Event('error').set({ src }));
    if (--this._loadCount === 0) this.dispatchEvent('complete');
  }

  /** @internal */
  _calculateFrames(): void {
    if (this._frames || this._frameWidth === 0) return;
    this._frames = sliceGrid(this._images, {
      width: this._frameWidth,
      height: this._frameHeight,
      count: this._numFrames,
      regX: this._regX,
      regY: this._regY,
      spacing: this._spacing,
      margin: this._margin,
    });
    this._numFrames = this._frames.length;
  }
}
