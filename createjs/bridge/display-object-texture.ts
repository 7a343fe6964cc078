import { aRectangle, checkImageSize, Texture, type TextureSource } from '../../engine/drawing/texture.js';
import { Box, type Rectangle } from '../../engine/geometry/box.js';
import type { Rule } from '../../engine/rules.js';
import { createScratch, hasCanvas } from '../../renderers/scratch-canvas.js';
import { DisplayObject } from '../display/display-object.js';

export const aDisplayObject: Rule = {
  expects: 'a display object from "kinora/createjs"',
  accepts: (value) => value instanceof DisplayObject,
};

/** The bounds that Animate adds to an exported symbol. */
interface AnimateBounds {
  readonly frameBounds?: readonly (Rectangle | null)[] | null;
  readonly nominalBounds?: Rectangle | null;
}

/** Returns the union of an object's known bounds over all its frames. */
export function areaOf(caller: string, object: DisplayObject): Rectangle {
  const { frameBounds, nominalBounds } = object as AnimateBounds;
  const known = [...(frameBounds ?? []), nominalBounds].filter(aRectangle.accepts);
  const box = new Box();
  for (const bounds of known.length > 0 ? known : [object.getBounds()]) {
    if (bounds) box.addTransformed(bounds, [1, 0, 0, 1, 0, 0]);
  }
  if (box.isEmpty) throw new Error(`${caller}: ${object} has no bounds. Give an "area", or call its setBounds`);
  return { x: box.x, y: box.y, width: box.width, height: box.height };
}

/**
 * Creates a texture that shows an area of a display object, with the object's origin as its pivot. Before each frame
 * that uses the texture, the object is redrawn if `prepare` returns true. Without a canvas, the texture has only a
 * size.
 */
export function createDisplayObjectTexture(
  object: DisplayObject,
  area: Rectangle,
  density: number,
  prepare: () => boolean,
): Texture {
  const [left, top] = [Math.floor(area.x * density), Math.floor(area.y * density)];
  const width = Math.ceil((area.x + area.width) * density) - left;
  const height = Math.ceil((area.y + area.height) * density) - top;
  checkImageSize(width, height);
  const context = (hasCanvas() ? createScratch(width, height) : null) ?? undefined;
  const refresh = (): void => {
    if (!prepare() || !context) return;
    context.clearRect(0, 0, width, height);
    context.save();
    context.setTransform(density, 0, 0, density, -left, -top);
    object.draw(context);
    context.restore();
    source.revision = (source.revision ?? 0) + 1;
  };
  const source: TextureSource = { image: context?.canvas ?? null, context, width, height, density, refresh };
  const frame = { x: 0, y: 0, width, height, pivotX: -left / width, pivotY: -top / height };
  return new Texture(`display object ${object.name ?? ''}`, source, frame);
}
