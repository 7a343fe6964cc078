import { Event } from '../core/event.js';
import type { TickerEvent } from '../core/ticker.js';
import { DisplayObject } from '../display/display-object.js';
import { type ImageRegion, sharedRegion } from '../display/image-region.js';
import type { Rectangle } from '../geometry/rectangle.js';
import type { SpriteSheetAnimation } from './sheet-data.js';
import type { SpriteSheet } from './sprite-sheet.js';

const CLONED_PROPERTIES = `currentFrame currentAnimation paused currentAnimationFrame framerate _animation _currentFrame
  _skipAdvance`.split(/\s+/);

/** Tells the listeners that an animation, or the whole sheet, has run out. True if one of them has moved or stopped it. */
function dispatchAnimationEnd(sprite: Sprite, next: string | number | null, lastPosition?: number): boolean {
  if (!sprite.hasEventListener('animationend')) return false;
  const { _animation: animation, _currentFrame: frame, paused } = sprite;
  sprite.dispatchEvent(new Event('animationend').set({ name: animation ? animation.name : null, next }));
  if (sprite._animation !== animation || sprite._currentFrame !== frame) return true;
  if (paused || !sprite.paused) return false;
  sprite.currentAnimationFrame = lastPosition as number;
  return true;
}

/** Goes on through an animation. False if it has been sent elsewhere, and so has been dealt with. */
function stepAnimation(sprite: Sprite, { frames, next, speed }: SpriteSheetAnimation, steps: number): boolean {
  const from = sprite.currentAnimationFrame;
  let position = from + steps * (speed || 1);
  if (position >= frames.length) {
    position = frames.length - 1;
    if (dispatchAnimationEnd(sprite, next, position)) return false;
    if (next) {
      sprite._goto(next, steps - (frames.length - from) / (speed || 1));
      return false;
    }
    sprite.paused = true;
  }
  sprite.currentAnimationFrame = position;
  sprite._currentFrame = frames[position | 0];
  return true;
}

/** Goes on through all of the sheet's frames, round and round. */
function stepSheet(sprite: Sprite, steps: number): void {
  (sprite._currentFrame as number) += steps;
  const count = sprite.spriteSheet.getNumFrames();
  while (count > 0 && (sprite._currentFrame as number) >= count && !dispatchAnimationEnd(sprite, count - 1))
    (sprite._currentFrame as number) -= count;
}

/** Shows the frames of a sprite sheet. It dispatches `change` for each new frame, and `animationend`. */
export class Sprite extends DisplayObject {
  /** To be read. `gotoAndStop` changes it. */
  currentFrame = 0;
  currentAnimation: string | null = null;
  paused = true;
  spriteSheet: SpriteSheet;
  /** How far into its animation it is, in frames and parts of one. */
  currentAnimationFrame = 0;
  /** Stands in for the sheet's. Either needs the ticker's event to be passed to `stage.update`. */
  framerate = 0;
  /** @internal */
  _animation: SpriteSheetAnimation | null = null;
  /** @internal With its fraction. */
  _currentFrame: number | null = null;
  /** @internal A frame that has just been gone to is shown before the next. */
  _skipAdvance = false;

  /** Given a frame or an animation, it plays from there. */
  constructor(spriteSheet?: SpriteSheet, frameOrAnimation?: string | number | null) {
    super();
    this.spriteSheet = spriteSheet as SpriteSheet;
    if (frameOrAnimation !== undefined && frameOrAnimation !== null) this.gotoAndPlay(frameOrAnimation);
  }

  override isVisible(): boolean {
    return super.isVisible() && !!(this.cacheCanvas || this.spriteSheet?.complete);
  }

  override draw(context: CanvasRenderingContext2D, ignoreCache?: boolean): boolean {
    if (super.draw(context, ignoreCache)) return true;
    const shown = this._$imageRegion();
    shown?.draw(context);
    return !!shown;
  }

  play(): void {
    this.paused = false;
  }

  stop(): void {
    this.paused = true;
  }

  gotoAndPlay(frameOrAnimation: string | number): void {
    this.paused = false;
    this._skipAdvance = true;
    this._goto(frameOrAnimation);
  }

  gotoAndStop(frameOrAnimation: string | number): void {
    this.paused = true;
    this._goto(frameOrAnimation);
  }

  /** By some milliseconds if there is a frame rate, and otherwise by one frame. */
  advance(time?: number | null): void {
    const rate = this.framerate || this.spriteSheet.framerate;
    this._normalizeFrame(rate && time !== undefined && time !== null ? time / (1000 / rate) : 1);
  }

  override getBounds(): Rectangle | null {
    return super.getBounds() || (this.spriteSheet?.getFrameBounds(this.currentFrame, this._rectangle) ?? null);
  }

  override clone(): Sprite {
    return this._cloneProps(new Sprite(this.spriteSheet));
  }

  override toString(): string {
    return `[Sprite (name=${this.name})]`;
  }

  /** @internal */
  override _cloneProps<Copy extends DisplayObject>(copy: Copy): Copy {
    for (const name of CLONED_PROPERTIES) Reflect.set(copy, name, Reflect.get(this, name));
    return super._cloneProps(copy);
  }

  /** @internal */
  override _tick(event: Event): void {
    if (!this.paused) {
      if (!this._skipAdvance) this.advance((event as TickerEvent | undefined)?.delta);
      this._skipAdvance = false;
    }
    super._tick(event);
  }

  /** @internal */
  override _$imageRegion(): ImageRegion | undefined {
    if (!this.spriteSheet) return undefined;
    // A page may have written `currentAnimationFrame`.
    this._normalizeFrame();
    const frame = this.spriteSheet.getFrame((this._currentFrame as number) | 0);
    if (!frame) return undefined;
    const { x, y, width, height } = frame.rect;
    return sharedRegion
      .setSource(frame.image, x, y, width, height)
      .setDestination(-frame.regX, -frame.regY, width, height);
  }

  /** @internal Goes on by some frames, and brings `currentFrame` up to date. */
  _normalizeFrame(steps?: number): void {
    if (!this._animation) stepSheet(this, steps || 0);
    else if (!stepAnimation(this, this._animation, steps || 0)) return;
    const frame = (this._currentFrame as number) | 0;
    if (frame === this.currentFrame) return;
    this.currentFrame = frame;
    this.dispatchEvent('change');
  }

  /** @internal A name that the sheet lacks only winds the present animation back. */
  _goto(frameOrAnimation: string | number, steps?: number): void {
    this.currentAnimationFrame = 0;
    if (Number.isNaN(Number(frameOrAnimation))) {
      const animation = this.spriteSheet.getAnimation(frameOrAnimation as string);
      if (!animation) return;
      this._animation = animation;
      this.currentAnimation = frameOrAnimation as string;
      this._normalizeFrame(steps);
    } else {
      this.currentAnimation = this._animation = null;
      this._currentFrame = frameOrAnimation as number;
      this._normalizeFrame();
    }
  }

  static {
    Sprite.prototype._$builtInDraw = Sprite.prototype.draw;
  }
}
