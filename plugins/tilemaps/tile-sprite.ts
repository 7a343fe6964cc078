import { MapTile } from '../../assets/tile-maps/map-tile.js';
import { sizeField } from '../../components/graphics/fields.js';
import { defineComponent } from '../../engine/ecs/component.js';
import { color, refTo, u32 } from '../../engine/ecs/fields.js';

export const TileSprite = defineComponent('TileSprite', {
  tile: refTo(MapTile, "a map's tile, or null"),
  /** 0 takes the tile's own. */
  width: sizeField(),
  height: sizeField(),
  tint: color(0xffffff),
  /** The steps for which its animation has run. */
  ticks: u32(0),
});
