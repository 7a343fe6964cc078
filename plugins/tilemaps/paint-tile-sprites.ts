import type { ComponentPainter } from '../../engine/drawing/painter.js';
import type { Texture } from '../../engine/drawing/texture.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { TileBrush } from './tile-brush.js';
import { TileSprite } from './tile-sprite.js';

/** Draws, measures and hits single tiles. */
export function createTileSpritePainter(world: InternalWorld): ComponentPainter {
  const { tile: tiles, width, height, tint, ticks } = world.columns(TileSprite);
  const brush = new TileBrush(world);
  const quad = new Float64Array(6);
  const box = { x: 0, y: 0, width: 0, height: 0 };
  /** Sets `quad`, and returns what is shown on it. */
  const shape = (entity: Entity): Texture | null => {
    const tile = tiles[entity];
    if (!tile?.texture) return null;
    quad[0] = width[entity] || tile.texture.width;
    quad[3] = height[entity] || tile.texture.height;
    tile.turn(quad);
    return tile.textureAt(ticks[entity], world.stepRate);
  };
  return {
    paint(painting, from, to) {
      for (let index = from; index < to; index++) {
        const entity = painting.entities[index];
        const texture = brush.begin(painting, entity, tint[entity], false) && shape(entity);
        if (texture) brush.add(texture, quad);
      }
    },
    bounds(entity) {
      if (!shape(entity)) return undefined;
      box.width = Math.abs(quad[0]) + Math.abs(quad[2]);
      box.height = Math.abs(quad[1]) + Math.abs(quad[3]);
      box.x = -box.width / 2;
      box.y = -box.height / 2;
      return box;
    },
    hitTest(entity, x, y, isSolid) {
      const texture = shape(entity) as Texture;
      const area = quad[0] * quad[3] - quad[1] * quad[2];
      const across = 0.5 + (quad[3] * x - quad[2] * y) / area;
      const down = 0.5 + (quad[0] * y - quad[1] * x) / area;
      const isInside = Math.min(across, down) >= 0 && Math.max(across, down) <= 1;
      return isInside && isSolid(texture, across * texture.width, down * texture.height);
    },
  };
}
