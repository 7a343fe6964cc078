import type { Cells } from '../../assets/tile-maps/cells.js';
import { LayerTiles } from '../../assets/tile-maps/map-layer.js';
import { type Columns, defineComponent } from '../../engine/ecs/component.js';
import { bits, color, type Entity, ref, refTo, u32 } from '../../engine/ecs/fields.js';

export const TileLayer = defineComponent('TileLayer', {
  tiles: refTo(LayerTiles, "the tiles of a map's layer, or null"),
  /** Multiplies the tiles' colours. */
  tint: color(0xffffff),
  /** The collision layers that its solid tiles are on, as bits. With 0 nothing meets them. */
  layers: bits(1),
  /** These are kept up to date: the steps for which its animations have run, its changed cells, and which are solid. */
  ticks: u32(0),
  changed: ref<object | null>(null),
  solids: ref<object | null>(null),
});

/** A layer's cells as they are now. It must have `tiles`. */
export function cellsOf({ tiles, changed }: Columns<typeof TileLayer.fields>, entity: Entity): Cells {
  const { cells } = (tiles[entity] as LayerTiles).content;
  const own = changed[entity] as Cells | null;
  return own?.origin === cells ? own : cells;
}
