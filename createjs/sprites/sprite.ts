import { Event } from '../core/event.js';
import type { TickerEvent } from '../core/ticker.js';
import { DisplayObject } from '../display/display-object.js';
import { type ImageRegion, sharedRegion } from '../display/image-region.js';
import type { Rectangle } from '../geometry/rectangle.js';
import type { SpriteSheetAnimation } from './sheet-data.js';
import type { SpriteSheet } from './sprite-sheet.js';

const CLONED_PROPERTIES = `currentFrame currentAnimation paused currentAnimationFrame framerate _animation _currentFrame
  _skipAdvance`.split(/\s+/);

/** Dispatches `animationend`. Returns true if a listener changed the sprite's frame or animation, or paused it. */
function dispatchAnimationEnd(sprite: Sprite, next: string | number | null, lastPosition?: number): boolean {
  if (!sprite.hasEventListener('animationend')) return false;
  const { _animation: animation, _currentFrame: frame, paused } = sprite;
  sprite.dispatchEvent(new Event('animationend').set({ name: animation ? animation.name : null, next }));
  if (sprite._animation !== animation || sprite._currentFrame !== frame) return true;
  if (paused || !sprite.paused) return false;
  sprite.currentAnimationFrame = lastPosition as number;
  return true;
}

/** Advances an animation. Returns false if the sprite was redirected, in which case it is already up to date. */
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

/** Advances through all the frames of the sheet, wrapping at the end. */
function stepSheet(sprite: Sprite, steps: number): void {
  (sprite._currentFrame as number) += steps;
  const count = sprite.spriteSheet.getNumFrames();
  while (count > 0 && (sprite._currentFrame as number) >= count && !dispatchAnimationEnd(sprite, count - 1))
    (sprite._currentFrame as number) -= count;
}

/** Shows the frames of a sprite sheet. It dispatches `change` for each new frame, and `animationend`. */
export class Sprite extends DisplayObject {
  /** Treat this as read-only. Use `gotoAndStop` to change it. */
  currentFrame = 0;
  currentAnimation: string | null = null;
  paused = true;
  spriteSheet: SpriteSheet;
  /** The position within the current animation, in frames. It can be fractional. */
  currentAnimationFrame = 0;
  /** Overrides the sheet's frame rate. Either rate needs the ticker's event to be passed to `stage.update`. */
  framerate = 0;
  /** @internal */
  _animation: SpriteSheetAnimation | null = null;
  /** @internal The current frame, including its fractional part. */
  _currentFrame: number | null = null;
  /** @internal Set after a jump, so that the target frame is shown before the sprite advances. */
  _skipAdvance = false;

  /** If a frame or an animation is given, the sprite starts playing from it. */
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

  /** Advances by `time` milliseconds if there is a frame rate, and otherwise by one frame. */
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

  /** @internal Advances by `steps` frames, and updates `currentFrame`. */
  _normalizeFrame(steps?: number): void {
    if (!this._animation) stepSheet(this, steps || 0);
    else if (!stepAnimation(this, this._animation, steps || 0)) return;
    const frame = (this._currentFrame as number) | 0;
    if (frame === this.currentFrame) return;
    this.currentFrame = frame;
    this.dispatchEvent('change');
  }

  /** @internal An unknown animation name only rewinds the current animation. */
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
