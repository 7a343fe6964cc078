import { color, defineComponent, f32, type MapTile, ref, u32 } from '../../core.js';
import { rules, withRule } from '../../plugin.js';
import { aMapTile } from './asset-rules.js';

export const TileSprite = defineComponent('TileSprite', {
  tile: withRule(ref<MapTile | null>(null), rules.orNull(aMapTile), true),
  /** The size in pixels. 0 means the size of the tile's image. */
  width: withRule(f32(0), rules.nonNegative),
  height: withRule(f32(0), rules.nonNegative),
  tint: color(0xffffff),
  /** Private: the number of steps for which the tile's animation has run. */
  ticks: u32(0),
});
