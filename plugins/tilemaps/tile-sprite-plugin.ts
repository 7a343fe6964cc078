import type { Entity, Texture, WithoutFields, World } from '../../core.js';
import { definePlugin, type Painter, type QuadWriter, withPlugin } from '../../plugin.js';
import { addTileAnimation } from './add-tile-animation.js';
import { TileSprite as TileSpriteData } from './tile-sprite.js';

function createTileSpritePainter(world: World): Painter {
  const { tile: tiles, width, height, tint, ticks } = world.columns(TileSpriteData);
  const size = { width: 0.5, height: 0.5 };
  const matrix = new Float64Array(6);
  const box = { x: 0, y: 0, width: 0, height: 0 };

  /** Sets `matrix` for the entity, and returns the texture that it shows. */
  function layOut(entity: Entity): Texture | null {
    const tile = tiles[entity];
    if (!tile?.texture) return null;
    size.width = width[entity] || tile.texture.width;
    size.height = height[entity] || tile.texture.height;
    tile.readCenteredMatrix(size, matrix);
    return tile.textureAt(ticks[entity], world.stepRate);
  }

  let writer: QuadWriter;
  const paintPiece = (texture: Texture, piece: Float64Array): void => writer.quad(texture, piece);
  /** The pieces come in rows from the top left, so the first has the top left corner and the last has the opposite one. */
  const addToBox = (_: Texture, piece: Float64Array): void => {
    if (box.width === 0) {
      box.x = piece[4];
      box.y = piece[5];
    }
    box.width = piece[4] + piece[0] - box.x;
    box.height = piece[5] + piece[3] - box.y;
  };
  const probe = { x: 0.5, y: 0.5, isHit: false, isOpaque: (_texture: Texture, _x: number, _y: number) => false };
  const testPiece = (texture: Texture, piece: Float64Array): void => {
    const across = (probe.x - piece[4]) / piece[0];
    const down = (probe.y - piece[5]) / piece[3];
    const isInside = Math.min(across, down) >= 0 && Math.max(across, down) <= 1;
    probe.isHit ||= isInside && probe.isOpaque(texture, across * texture.width, down * texture.height);
  };

  return {
    // `Sprite` has the same order. The tile is drawn in front, because this plugin's name sorts after that of `Sprite`.
    order: 4,
    paint(entity, quads) {
      const texture = layOut(entity);
      quads.tint = tint[entity];
      const layout = tiles[entity]?.layout;
      if (layout) {
        writer = quads;
        quads.alpha = layout.alpha;
        quads.seamless = layout.repeats;
        layout.forEachPiece(size, paintPiece);
      } else if (texture) quads.quad(texture, matrix);
    },
    bounds(entity) {
      if (!layOut(entity)) return undefined;
      const layout = tiles[entity]?.layout;
      if (layout) {
        box.width = 0;
        layout.forEachPiece(size, addToBox);
        return box;
      }
      box.width = Math.abs(matrix[0]) + Math.abs(matrix[2]);
      box.height = Math.abs(matrix[1]) + Math.abs(matrix[3]);
      box.x = -box.width / 2;
      box.y = -box.height / 2;
      return box;
    },
    hitTest(entity, x, y, isOpaque) {
      const texture = layOut(entity) as Texture;
      const layout = tiles[entity]?.layout;
      if (layout) {
        probe.x = x;
        probe.y = y;
        probe.isOpaque = isOpaque;
        probe.isHit = false;
        layout.forEachPiece(size, testPiece);
        return probe.isHit;
      }
      const determinant = matrix[0] * matrix[3] - matrix[1] * matrix[2];
      const across = 0.5 + (matrix[3] * x - matrix[2] * y) / determinant;
      const down = 0.5 + (matrix[0] * y - matrix[1] * x) / determinant;
      const isInside = Math.min(across, down) >= 0 && Math.max(across, down) <= 1;
      return isInside && isOpaque(texture, across * texture.width, down * texture.height);
    },
  };
}

const tileSpritesPlugin = definePlugin({
  name: 'kinora.tileSprites',
  install(context) {
    const { world } = context;
    addTileAnimation(context, 'animateTileSprites', TileSpriteData, world.columns(TileSpriteData).ticks);
    context.addPainter(TileSpriteData, createTileSpritePainter(world));
  },
});

/** Draws one of a map's tiles, with its flips and its animation, centred on the entity. */
export const TileSprite: WithoutFields<typeof TileSpriteData, 'ticks'> = withPlugin(TileSpriteData, tileSpritesPlugin);
