import { Rectangle } from '../geometry/rectangle.js';
import { boxBlur } from './box-blur.js';
import { Filter } from './filter.js';

const MAX_PASSES = 3;

/** A valid size is stored as given, even if it is a string from a slider. */
const zeroOrMore = (value: number): number => (Number(value) >= 0 ? value : 0);

/** A box blur, `blurX` by `blurY` pixels of the cache. `quality` is the number of passes, up to 3. */
export class BlurFilter extends Filter {
  /** @internal Tweening from one filter to another writes these fields. */
  _blurX: number;
  /** @internal */
  _blurY: number;
  /** @internal */
  _quality: number;

  constructor(blurX?: number, blurY?: number, quality = 1) {
    super();
    this._blurX = blurX as number;
    this._blurY = blurY as number;
    this._quality = quality >= 1 ? quality | 0 : 1;
  }

  get blurX(): number {
    return this._blurX;
  }

  set blurX(size: number) {
    this.setBlurX(size);
  }

  get blurY(): number {
    return this._blurY;
  }

  set blurY(size: number) {
    this.setBlurY(size);
  }

  get quality(): number {
    return this._quality;
  }

  set quality(passes: number) {
    this.setQuality(passes);
  }

  getBlurX(): number {
    return this._blurX;
  }

  setBlurX(size: number): void {
    this._blurX = zeroOrMore(size);
  }

  getBlurY(): number {
    return this._blurY;
  }

  setBlurY(size: number): void {
    this._blurY = zeroOrMore(size);
  }

  getQuality(): number {
    return this._quality;
  }

  setQuality(passes: number): void {
    this._quality = zeroOrMore(passes) | 0;
  }

  override getBounds(into?: Rectangle): Rectangle | undefined {
    const sizes = [this.blurX | 0, this.blurY | 0];
    if (sizes.every((size) => size <= 0)) return into;
    const [x, y] = sizes.map((size) => size * this.quality ** 0.2 + 1);
    return (into || new Rectangle()).pad(y, x, y, x);
  }

  override clone(): BlurFilter {
    return new BlurFilter(this.blurX, this.blurY, this.quality);
  }

  override toString(): string {
    return '[BlurFilter]';
  }

  override _applyFilter(pixels: ImageData): boolean {
    const [x, y] = [this._blurX >> 1, this._blurY >> 1];
    if (x < 0 || y < 0 || x + y === 0) return false;
    boxBlur(pixels, x, y, Math.max(1, Math.min(MAX_PASSES, this.quality | 0)));
    return true;
  }
}
