import type { ImageSource } from '../display/image-region.js';
import { Filter } from './filter.js';

/** Multiplies alpha by the alpha of an image, which is aligned with the top left corner of the cache. */
export class AlphaMaskFilter extends Filter {
  override usesContext = true;

  constructor(public mask?: ImageSource | null) {
    super();
  }

  override applyFilter(...[context, x, y, , , target, targetX, targetY]: Parameters<Filter['applyFilter']>): boolean {
    if (!this.mask) return true;
    const masked = target || context;
    masked.save();
    masked.globalCompositeOperation = 'destination-in';
    masked.drawImage(this.mask, targetX ?? x, targetY ?? y);
    masked.restore();
    return true;
  }

  override clone(): AlphaMaskFilter {
    return new AlphaMaskFilter(this.mask);
  }

  override toString(): string {
    return '[AlphaMaskFilter]';
  }
}
