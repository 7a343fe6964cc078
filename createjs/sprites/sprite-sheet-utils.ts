import { throwNotInstantiable } from '../core/classic.js';
import { contextOf, createCanvas } from '../core/create-canvas.js';
import type { ImageSource } from '../display/image-region.js';
import { frameOf } from './sheet-data.js';
import type { SpriteSheet } from './sprite-sheet.js';

function mirror(image: ImageSource, across: boolean, down: boolean): HTMLCanvasElement {
  const { width, height } = image;
  const context = contextOf(createCanvas(width, height));
  context.setTransform(across ? -1 : 1, 0, 0, down ? -1 : 1, across ? width : 0, down ? height : 0);
  context.drawImage(image, 0, 0);
  return context.canvas;
}

/** Operations on sprite sheets. The sheet's images must have loaded. */
export class SpriteSheetUtils {
  constructor() {
    throwNotInstantiable('SpriteSheetUtils');
  }

  /** Returns a frame, or an animation's first frame, as a new `<img>`. The image has no size until its `load` event. */
  static extractFrame(sheet: SpriteSheet, frameOrAnimation: string | number): HTMLImageElement | null {
    const isName = Number.isNaN(Number(frameOrAnimation));
    const frame = sheet.getFrame(
      (isName ? sheet.getAnimation(frameOrAnimation as string)?.frames[0] : frameOrAnimation) as number,
    );
    if (!frame) return null;
    const { x, y, width, height } = frame.rect;
    const canvas = createCanvas(width, height);
    contextOf(canvas).drawImage(frame.image, x, y, width, height, 0, 0, width, height);
    return Object.assign(document.createElement('img'), { src: canvas.toDataURL('image/png') });
  }

  /** Adds mirrored frames, and a mirrored copy of each animation with the suffix `_h`, `_v` or `_hv`. */
  static addFlippedFrames(sheet: SpriteSheet, horizontal?: boolean, vertical?: boolean, both?: boolean): void {
    const { _frames: frames, _images: images } = sheet;
    if (!frames) return;
    const [plainFrames, plainImages, names] = [frames.slice(), images.slice(), sheet.animations];
    for (const suffix of [horizontal && '_h', vertical && '_v', both && '_hv']) {
      if (!suffix) continue;
      const [across, down] = [suffix !== '_v', suffix !== '_h'];
      const mirrors = plainImages.map((image) => mirror(image, across, down));
      const first = frames.length;
      images.push(...mirrors);
      for (const { image, rect, regX, regY } of plainFrames) {
        const { x, y, width, height } = rect;
        const [left, pivotX] = across ? [image.width - x - width, width - regX] : [x, regX];
        const [top, pivotY] = down ? [image.height - y - height, height - regY] : [y, regY];
        frames.push(frameOf(mirrors[plainImages.indexOf(image)], [left, top, width, height, 0, pivotX, pivotY]));
      }
      for (const plain of names) {
        const { frames: numbers, next, speed } = sheet._data[plain];
        const name = plain + suffix;
        sheet._animations.push(name);
        sheet._data[name] = { name, frames: numbers.map((frame) => frame + first), next: next && next + suffix, speed };
      }
    }
  }

  /** Draws one image's colours with another's alpha. */
  static mergeAlpha(colors: ImageSource, alpha: ImageSource, canvas?: HTMLCanvasElement | null): HTMLCanvasElement {
    const size = { width: Math.max(colors.width, alpha.width), height: Math.max(colors.height, alpha.height) };
    const context = contextOf(Object.assign(canvas || createCanvas(1, 1), size));
    context.drawImage(colors, 0, 0);
    context.globalCompositeOperation = 'destination-in';
    context.drawImage(alpha, 0, 0);
    context.globalCompositeOperation = 'source-over';
    return context.canvas;
  }
}
