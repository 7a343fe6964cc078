// A repeated background stops at the level's edges. So it becomes a layer of tiles, whose outer tiles are cropped.
import type { Texture } from '../../../../engine/drawing/texture.js';
import { Cells } from '../../../tile-maps/cells.js';
import { LayerTiles, type MapLayer } from '../../../tile-maps/map-layer.js';
import { FLAG_BITS, type Tileset } from '../../../tile-maps/map-tile.js';
import { Palette } from '../../../tile-maps/palette.js';
import { TileGrid } from '../../../tile-maps/tile-grid.js';
import type { CellBudget } from '../map-files.js';
import type { OpenedLevel } from './read-outline.js';

/** Lays copies of `pixels` along a level's side, so that one starts at `anchor`. */
function layOut(side: number, pixels: number, anchor: number) {
  const whole = Math.round(anchor);
  const origin = whole - Math.ceil(whole / pixels) * pixels;
  const count = Math.ceil((side - origin) / pixels);
  /** The first, a middle and the last copy, each as the pixels of the image that it shows. */
  const crops = [0, Math.min(1, count - 1), count - 1].map((index) => {
    const start = origin + index * pixels;
    const first = Math.max(-start, 0);
    return { first, length: Math.max(Math.min(Math.ceil(side) - start, pixels) - first, 1) };
  });
  return { origin, count, crops, cropAt: (index: number) => (index === 0 ? 0 : index === count - 1 ? 2 : 1) };
}

/** `background` is the layer that would show one copy of `image`. */
export function repeatBackground(
  key: string,
  level: OpenedLevel,
  background: MapLayer & { kind: 'image'; texture: Texture },
  budget: CellBudget,
): MapLayer {
  const { kind: _, texture: image, repeatX: _x, repeatY: _y, scaleX: _width, scaleY: _height, ...traits } = background;
  const [across, down] = [layOut(level.width, image.width, traits.x), layOut(level.height, image.height, traits.y)];
  budget.spend(`${level.fields.location}: its repeated background`, across.count, down.count);
  const tilesets = down.crops.flatMap(({ first: y, length: height }, row) =>
    across.crops.map(({ first: x, length: width }, column): Tileset => {
      const texture = image.frame({ x, y, width, height });
      return {
        ...{ name: traits.name, firstId: 1 + row * 3 + column, annotated: new Map(), textureOf: () => texture },
        ...{ maxTileSize: Math.max(width, height), offsetX: x, offsetY: y + height - image.height },
      };
    }),
  );
  const [cells, used] = [new Cells(), new Set<number>()];
  for (let row = 0; row < down.count; row++) {
    for (let column = 0; column < across.count; column++) {
      const code = (1 + down.cropAt(row) * 3 + across.cropAt(column)) << FLAG_BITS;
      cells.put(column, row, code);
      used.add(code);
    }
  }
  const grid = new TileGrid({ orientation: 'orthogonal', cellWidth: image.width, cellHeight: image.height });
  const size = { columns: across.count, rows: down.count };
  const tiles = new LayerTiles(key, grid, { palette: new Palette(key, tilesets), cells, used: [...used], size });
  return { ...traits, kind: 'tiles', x: across.origin, y: down.origin, scale: 1, tiles, properties: { solid: false } };
}
