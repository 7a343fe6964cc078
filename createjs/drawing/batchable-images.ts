import type { Container } from '../display/container.js';
import { DisplayObject } from '../display/display-object.js';
import type { ImageRegion } from '../display/image-region.js';

/** Returns the single image region that an object shows: its cache, or else its own image. */
export function imageRegionOf(object: DisplayObject): ImageRegion | undefined {
  return object.bitmapCache ? object.bitmapCache._$imageRegion() : object._$imageRegion?.();
}

/** Like `imageRegionOf`, but returns undefined if the page has overridden the object's `draw`. */
export function builtInImageRegionOf(object: DisplayObject): ImageRegion | undefined {
  return object.draw === object._$builtInDraw ? imageRegionOf(object) : undefined;
}

/** Returns how many images an object draws, or -1 if it does anything else and so cannot be batched. */
export function countBatchableImages(object: DisplayObject): number {
  if (object.draw !== object._$builtInDraw || object.mask || object.shadow || object.compositeOperation) return -1;
  if (object.updateContext !== DisplayObject.prototype.updateContext) return -1;
  if (object.bitmapCache || object._$imageRegion) return 1;
  const { children } = object as Container;
  if (!children || (object._updateState && !object._$isUpToDate?.())) return -1;
  let count = 0;
  for (let index = 0; index < children.length; index++) {
    const more = countBatchableImages(children[index]);
    if (more < 0) return more;
    count += more;
  }
  return count;
}
