import type { Container } from '../display/container.js';
import { DisplayObject } from '../display/display-object.js';
import type { Picture } from '../display/picture.js';

/** The one image that an object shows, from its cache or of its own. */
export function pictureOf(object: DisplayObject): Picture | undefined {
  return object.bitmapCache ? object.bitmapCache._$imageRegion() : object._$imageRegion?.();
}

/** The same, if the page has not overridden its `draw`. */
export function plainPictureOf(object: DisplayObject): Picture | undefined {
  return object.draw === object._$builtInDraw ? pictureOf(object) : undefined;
}

/** How many images an object draws, or -1 if it does anything else, so that its own methods must be called. */
export function countPictures(object: DisplayObject): number {
  if (object.draw !== object._$builtInDraw || object.mask || object.shadow || object.compositeOperation) return -1;
  if (object.updateContext !== DisplayObject.prototype.updateContext) return -1;
  if (object.bitmapCache || object._$imageRegion) return 1;
  const { children } = object as Container;
  if (!children || (object._updateState && !object._$isUpToDate?.())) return -1;
  let count = 0;
  for (let index = 0; index < children.length; index++) {
    const more = countPictures(children[index]);
    if (more < 0) return more;
    count += more;
  }
  return count;
}
