import { TilingSprite } from '../../components/graphics/tiling-sprite.js';
import { addVectorGraphic } from '../../engine/drawing/draw-commands.js';
import type { DrawList } from '../../engine/drawing/draw-list.js';
import { alphaByteOf, type ComponentPainter, TRANSFORM_STRIDE } from '../../engine/drawing/painter.js';
import type { Texture } from '../../engine/drawing/texture.js';
import { addPlacedTexture, type PlacedTexture } from '../../engine/drawing/texture-layout.js';
import type { Columns } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { Memo } from '../../engine/ecs/memo.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import { imagePattern } from '../../engine/geometry/paint.js';
import { type Path, path } from '../../engine/geometry/path.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { WHITE } from '../../engine/maths/stored-color.js';

const MAX_QUADS = 4096;

const wrap = (value: number, period: number): number => value - Math.floor(value / period) * period;

/**
 * Draws, measures and hit-tests tiling sprites. If the sprite's edges cut no visible tile, as in a full-screen
 * background, the tiles are plain quads and scrolling has no extra cost. Otherwise the sprite is a rectangle with an
 * image pattern, which is rasterised again after every change.
 */
export class TilingSpritePainter implements ComponentPainter {
  readonly #columns: Columns<typeof TilingSprite.fields>;
  readonly #paths: Memo<Path>;
  readonly #box = { x: 0, y: 0, width: 0, height: 0 };
  /** Three numbers per axis: the start of the first visible tile, the tile length and the number of visible tiles. */
  readonly #grid = new Float64Array(6);
  readonly #tile = {} as { -readonly [Name in keyof PlacedTexture]: PlacedTexture[Name] };

  constructor(world: InternalWorld) {
    this.#columns = world.columns(TilingSprite);
    const { tint: _, ...layoutColumns } = this.#columns;
    this.#paths = new Memo(world.entities, (entity) => this.#createPath(entity)).watch(Object.values(layoutColumns));
  }

  readonly paint: ComponentPainter['paint'] = ({ list, entities, transforms }, from, to) => {
    for (let index = from; index < to; index++) {
      const entity = entities[index];
      const offset = entity * TRANSFORM_STRIDE;
      const tint = this.#columns.tint[entity];
      const alphaByte = alphaByteOf(transforms, entity, tint);
      if (alphaByte === 0 || !this.bounds(entity)) continue;
      const isAxisAligned = !list.isInGroup && transforms[offset + 1] === 0 && transforms[offset + 2] === 0;
      const hasOnlyWholeTiles =
        isAxisAligned && this.#layOutAxis(entity, list, transforms, 0) && this.#layOutAxis(entity, list, transforms, 1);
      if (hasOnlyWholeTiles && this.#grid[2] * this.#grid[5] <= MAX_QUADS)
        this.#addTiles(entity, list, transforms, alphaByte);
      else addVectorGraphic(list, this.#paths.get(entity), transforms, offset, tint & WHITE, alphaByte);
    }
  };

  readonly bounds = (entity: Entity): Rectangle | undefined => {
    const { texture, width, height, anchorX, anchorY, offsetX, offsetY, tileScaleX, tileScaleY } = this.#columns;
    const box = this.#box;
    box.width = width[entity];
    box.height = height[entity];
    box.x = -box.width * anchorX[entity];
    box.y = -box.height * anchorY[entity];
    const isValid = Number.isFinite(
      box.x + box.y + offsetX[entity] + offsetY[entity] + tileScaleX[entity] + tileScaleY[entity],
    );
    return texture[entity] && isValid && Math.min(box.width, box.height, tileScaleX[entity], tileScaleY[entity]) > 0
      ? box
      : undefined;
  };

  readonly hitTest: ComponentPainter['hitTest'] = (entity, x, y, isOpaque) => {
    const { offsetX, offsetY, tileScaleX, tileScaleY } = this.#columns;
    const texture = this.#columns.texture[entity] as Texture;
    const box = this.bounds(entity) as Rectangle;
    const textureX = wrap((x - box.x - offsetX[entity]) / tileScaleX[entity], texture.width);
    return isOpaque(texture, textureX, wrap((y - box.y - offsetY[entity]) / tileScaleY[entity], texture.height));
  };

  /** Fills in `#grid` for one axis. Returns true if the sprite's edges cut no visible tile along that axis. */
  #layOutAxis(entity: Entity, list: DrawList, transforms: Float32Array, axis: 0 | 1): boolean {
    const { offsetX, offsetY, tileScaleX, tileScaleY } = this.#columns;
    const texture = this.#columns.texture[entity] as Texture;
    const length = axis ? texture.height * tileScaleY[entity] : texture.width * tileScaleX[entity];
    const start = axis ? this.#box.y : this.#box.x;
    const end = start + (axis ? this.#box.height : this.#box.width);
    const origin = start + (axis ? offsetY : offsetX)[entity];
    const scale = transforms[entity * TRANSFORM_STRIDE + 3 * axis];
    const shift = transforms[entity * TRANSFORM_STRIDE + 4 + axis];
    // The two edges of the surface, in the entity's local space.
    const size = axis ? list.height : list.width;
    const viewStart = Math.min(-shift / scale, (size - shift) / scale);
    const viewEnd = viewStart + size / Math.abs(scale);
    // A camera's filters read past the edges of the surface, as far as the list's culling rectangle reaches.
    const span = axis ? list.clipHeight + Math.abs(list.sumY - size) : list.clipWidth + Math.abs(list.sumX - size);
    const margin = Math.max(0, span - size) / 2 / Math.abs(scale);
    const first = origin + Math.floor((Math.max(start, viewStart - margin) - origin) / length + 1e-6) * length;
    const count = Math.max(0, Math.ceil((Math.min(end, viewEnd + margin) - first) / length - 1e-6));
    this.#grid[3 * axis] = first;
    this.#grid[3 * axis + 1] = length;
    this.#grid[3 * axis + 2] = count;
    return (
      Math.max(first, viewStart) >= start - 1e-3 &&
      Math.min(first + count * length, viewEnd) <= end + 1e-3 &&
      count <= MAX_QUADS
    );
  }

  #addTiles(entity: Entity, list: DrawList, transforms: Float32Array, alphaByte: number): void {
    const { texture, tileScaleX, tileScaleY, tint } = this.#columns;
    const tile = this.#tile;
    const grid = this.#grid;
    tile.texture = texture[entity] as Texture;
    tile.scaleX = tileScaleX[entity];
    tile.scaleY = tileScaleY[entity];
    for (let index = 0; index < grid[2] * grid[5]; index++) {
      tile.x = grid[0] + (index % grid[2]) * grid[1];
      tile.y = grid[3] + Math.floor(index / grid[2]) * grid[4];
      addPlacedTexture(list, tile, transforms, entity * TRANSFORM_STRIDE, tint[entity] & WHITE, alphaByte);
    }
  }

  #createPath(entity: Entity): Path {
    const { offsetX, offsetY, tileScaleX, tileScaleY } = this.#columns;
    const texture = this.#columns.texture[entity] as Texture;
    const { x, y, width, height } = this.#box;
    const pattern = imagePattern(texture, {
      x: x + wrap(offsetX[entity], texture.width * tileScaleX[entity]),
      y: y + wrap(offsetY[entity], texture.height * tileScaleY[entity]),
      scaleX: tileScaleX[entity],
      scaleY: tileScaleY[entity],
    });
    return path().rect(x, y, width, height).fill(pattern);
  }
}
