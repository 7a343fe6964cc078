import type { ComponentPainter } from '../../engine/drawing/painter.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { ImageLayer } from './image-layer.js';
import { TileBrush } from './tile-brush.js';

/** A small image that is seen from far away is repeated no more often than this. */
const MOST_COPIES = 1 << 18;

/** Draws as many copies of each image as are in view. */
export function createImageLayerPainter(world: InternalWorld): ComponentPainter {
  const { texture: textures, repeatX, repeatY, tint } = world.columns(ImageLayer);
  const brush = new TileBrush(world);
  const { view, spot } = brush;
  const quad = new Float64Array(6);
  return {
    paint(painting, from, to) {
      for (let index = from; index < to; index++) {
        const entity = painting.entities[index];
        const texture = textures[entity];
        const repeats = repeatX[entity] + repeatY[entity] > 0;
        if (!texture || !brush.begin(painting, entity, tint[entity], repeats) || !brush.findView(entity)) continue;
        const { width, height, box, turned } = texture;
        quad[0] = turned ? 0 : box.width;
        quad[1] = turned ? -box.height : 0;
        quad[2] = turned ? box.width : 0;
        quad[3] = turned ? 0 : box.height;
        quad[4] = box.x;
        quad[5] = box.y - quad[1];
        const left = repeatX[entity] ? Math.floor(view.left / width) : 0;
        const top = repeatY[entity] ? Math.floor(view.top / height) : 0;
        const columns = repeatX[entity] ? Math.ceil(view.right / width) - left : 1;
        const rows = repeatY[entity] ? Math.ceil(view.bottom / height) - top : 1;
        for (let copy = 0; copy < Math.min(columns * rows, MOST_COPIES); copy++) {
          spot[0] = (left + (copy % columns)) * width;
          spot[1] = (top + Math.floor(copy / columns)) * height;
          brush.add(texture, quad);
        }
      }
    },
    bounds(entity) {
      const texture = textures[entity];
      return texture ? { x: 0, y: 0, width: texture.width, height: texture.height } : undefined;
    },
    hitTest: (entity, x, y, isSolid) => textures[entity] !== null && isSolid(textures[entity], x, y),
  };
}
