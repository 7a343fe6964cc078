import {
  type Columns,
  color,
  defineComponent,
  type Entity,
  type LayerTiles,
  ref,
  type TileCells,
  u32,
} from '../../core.js';
import { rules, withRule } from '../../plugin.js';
import { someLayerTiles } from './asset-rules.js';

export const TileLayer = defineComponent('TileLayer', {
  tiles: withRule(ref<LayerTiles | null>(null), rules.orNull(someLayerTiles), true),
  /** Multiplies the tiles' colours. */
  tint: color(0xffffff),
  /** The collision layers that the solid tiles are on, as a bit mask. With 0, nothing collides with them. */
  layers: withRule(u32(1), rules.bitMask),
  /** Private: the number of steps for which animations have run, the `TileCells` after `setTile`, and the `SolidTiles`. */
  ticks: u32(0),
  changed: ref<object | null>(null),
  solids: ref<object | null>(null),
});

/** A layer's current cells. Its `tiles` must not be null. Changes that were made to other `tiles` are ignored. */
export function cellsOf({ tiles, changed }: Columns<typeof TileLayer.fields>, entity: Entity): TileCells {
  const source = tiles[entity] as LayerTiles;
  const cells = changed[entity] as TileCells | null;
  return cells?.source === source ? cells : source.cells;
}
