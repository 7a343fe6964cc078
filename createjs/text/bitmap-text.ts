import { Container } from '../display/container.js';
import { DisplayObject } from '../display/display-object.js';
import type { Rectangle } from '../geometry/rectangle.js';
import { Sprite } from '../sprites/sprite.js';
import type { SpriteSheet } from '../sprites/sprite-sheet.js';

const SPACING = ['lineHeight', 'letterSpacing', 'spaceWidth'] as const;
const LAYOUT = ['text', 'spriteSheet', ...SPACING] as const;

/** Returns the size of the first of these characters that the sheet has, or else the size of its first frame. */
function sizeOfAny(text: BitmapText, characters: string): { width: number; height: number } {
  const sheet = text.spriteSheet as SpriteSheet;
  const index = [...characters].map((each) => text._getFrameIndex(each, sheet)).find((found) => found !== undefined);
  return sheet.getFrame(index ?? 0)?.rect ?? { width: 1, height: 1 };
}

/** Text made of a sprite sheet's frames, each in an animation named for its character. It manages its own children. */
export class BitmapText extends Container {
  /** Has no effect, because each text object keeps its own sprites. */
  static maxPoolSize = 100;

  text: string;
  /** With 0, the height of the character 1, T or L is used. */
  lineHeight = 0;
  letterSpacing = 0;
  /** Used if the sheet has no space character. With 0, the width of the character 1, l, e or a is used. */
  spaceWidth = 0;
  /** @internal The properties that the current layout was computed from. */
  _oldProps: Partial<Pick<BitmapText, (typeof LAYOUT)[number]>> = {};

  constructor(
    text?: string | null,
    public spriteSheet?: SpriteSheet | null,
  ) {
    super();
    this.text = text || '';
  }

  override isVisible(): boolean {
    const hasContent = this.cacheCanvas || (this.spriteSheet?.complete && this.text);
    return !!hasContent && DisplayObject.prototype.isVisible.call(this);
  }

  override draw(context: CanvasRenderingContext2D, ignoreCache?: boolean): boolean {
    if (ignoreCache || !this.bitmapCache) this._updateState();
    return super.draw(context, ignoreCache);
  }

  override getBounds(): Rectangle | null {
    this._updateText();
    return super.getBounds();
  }

  override clone(): BitmapText {
    return this._cloneProps(new BitmapText(this.text, this.spriteSheet));
  }

  /** @internal */
  override _cloneProps<Copy extends DisplayObject>(copy: Copy): Copy {
    for (const name of SPACING) Reflect.set(copy, name, this[name]);
    return super._cloneProps(copy);
  }

  /** @internal */
  override _$isUpToDate(): boolean {
    for (const name of LAYOUT) if (this._oldProps[name] !== this[name]) return false;
    return true;
  }

  /** @internal */
  override _updateState(): void {
    this._updateText();
  }

  /** @internal If the sheet lacks a letter, the letter's other case is used. */
  _getFrameIndex(character: string, sheet: SpriteSheet): number | undefined {
    const lower = character.toLowerCase();
    const other = lower === character ? character.toUpperCase() : lower;
    return (sheet.getAnimation(character) || sheet.getAnimation(other))?.frames[0];
  }

  /** @internal */
  _updateText(): void {
    const { text, spriteSheet: sheet, children } = this;
    // A grid has no frames until its images have loaded.
    if (this._$isUpToDate() || !sheet?._frames) return;
    this._oldProps = Object.fromEntries(LAYOUT.map((name) => [name, this[name]]));
    const spaceWidth = this.spaceWidth || sizeOfAny(this, '1lea').width;
    const lineHeight = this.lineHeight || sizeOfAny(this, '1TL').height;
    let [x, y, count] = [0, 0, 0];
    for (let at = 0; at < text?.length; at++) {
      const character = text.charAt(at);
      const frame = this._getFrameIndex(character, sheet);
      if (character === '\n' || character === '\r') {
        if (character === '\r' && text.charAt(at + 1) === '\n') at++;
        [x, y] = [0, y + lineHeight];
      } else if (frame !== undefined) {
        children[count] ??= new Sprite();
        const sprite = (children[count++] as Sprite).set({ parent: this, spriteSheet: sheet, x, y });
        sprite.gotoAndStop(frame);
        x += (sprite.getBounds()?.width ?? 0) + this.letterSpacing;
      } else if (character === ' ') x += spaceWidth;
    }
    for (const spare of children.splice(count)) spare.parent = null;
  }

  static {
    const { prototype } = BitmapText;
    prototype._$builtInDraw = prototype.draw;
    for (const name of ['addChild', 'addChildAt', 'removeChild', 'removeChildAt', 'removeAllChildren'])
      Reflect.set(prototype, name, () => {});
  }
}
