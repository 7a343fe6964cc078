import type { Sprite } from '../../components/graphics/sprite.js';
import {
  type ComponentPainter,
  type PaintContext,
  TRANSFORM_ALPHA,
  TRANSFORM_STRIDE,
} from '../../engine/drawing/painter.js';
import { QUAD_WORDS } from '../../engine/drawing/quad-list.js';
import type { Texture } from '../../engine/drawing/texture.js';
import type { Columns } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { Rectangle } from '../../engine/geometry/box.js';

function paintSprites(sprites: Columns<typeof Sprite.fields>, context: PaintContext, from: number, to: number): void {
  const { list, entities, transforms } = context;
  const { texture: textures, anchorX, anchorY, tint, flipX, flipY } = sprites;
  list.reserve(to - from);
  const { floats } = list;
  const { pixelSnap } = list.surface;
  let lastTexture: Texture | undefined;
  let textureIndex = 0;

  for (let index = from; index < to; index++) {
    const entity = entities[index];
    const offset = entity * TRANSFORM_STRIDE;
    const texture = textures[entity];
    const alphaByte = (transforms[offset + TRANSFORM_ALPHA] * (255 - (tint[entity] >>> 24)) + 0.5) | 0;
    if (!texture || alphaByte === 0) continue;
    if (texture !== lastTexture) {
      lastTexture = texture;
      textureIndex = list.indexOf(texture);
    }

    // The trimmed texture's box in the entity's local space. A flip makes its width or height negative.
    const { box, turned } = texture;
    let { x: left, y: top, width, height } = box;
    let pivotX = texture.pivotX;
    let pivotY = texture.pivotY;
    if (flipX[entity]) {
      left = texture.width - left;
      width = -width;
      pivotX = 1 - pivotX;
    }
    if (flipY[entity]) {
      top = texture.height - top;
      height = -height;
      pivotY = 1 - pivotY;
    }
    left -= (Number.isNaN(anchorX[entity]) ? pivotX : anchorX[entity]) * texture.width;
    top -= (Number.isNaN(anchorY[entity]) ? pivotY : anchorY[entity]) * texture.height;
    // A frame that the atlas stores rotated 90 degrees clockwise starts at the box's bottom left, and its rows run
    // upwards.
    if (turned) top += height;

    const a = transforms[offset];
    const b = transforms[offset + 1];
    const c = transforms[offset + 2];
    const d = transforms[offset + 3];
    const quad = list.count * QUAD_WORDS;
    floats[quad] = turned ? -c * height : a * width;
    floats[quad + 1] = turned ? -d * height : b * width;
    floats[quad + 2] = turned ? a * width : c * height;
    floats[quad + 3] = turned ? b * width : d * height;
    floats[quad + 4] = a * left + c * top + transforms[offset + 4];
    floats[quad + 5] = b * left + d * top + transforms[offset + 5];
    if (pixelSnap) list.snap();
    list.commit(textureIndex, tint[entity] & 0xffffff, alphaByte);
  }
}

/** Draws, measures and hit-tests sprites. */
export function createSpritePainter(sprites: Columns<typeof Sprite.fields>): ComponentPainter {
  const { texture: textures, anchorX, anchorY, flipX, flipY } = sprites;
  const box = { x: 0, y: 0, width: 0, height: 0 };
  const bounds = (entity: Entity): Rectangle | undefined => {
    const texture = textures[entity];
    if (!texture) return undefined;
    const pivotX = flipX[entity] ? 1 - texture.pivotX : texture.pivotX;
    const pivotY = flipY[entity] ? 1 - texture.pivotY : texture.pivotY;
    box.width = texture.width;
    box.height = texture.height;
    box.x = -box.width * (Number.isNaN(anchorX[entity]) ? pivotX : anchorX[entity]);
    box.y = -box.height * (Number.isNaN(anchorY[entity]) ? pivotY : anchorY[entity]);
    return box;
  };
  return {
    paint: (context, from, to) => paintSprites(sprites, context, from, to),
    bounds,
    hitTest(entity, x, y, isOpaque) {
      bounds(entity);
      const textureX = flipX[entity] ? box.x + box.width - x : x - box.x;
      const textureY = flipY[entity] ? box.y + box.height - y : y - box.y;
      return isOpaque(textures[entity] as Texture, textureX, textureY);
    },
  };
}
