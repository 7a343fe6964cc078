import type { MapObject } from '../../assets/tile-maps/map-layer.js';
import { Name } from '../../components/name.js';
import { Text } from '../../core.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { World } from '../../engine/world.js';
import { Transform } from '../core/transform.js';
import { TileSprite } from './tile-pictures.js';

const SIDES = { left: -0.5, top: -0.5, center: 0, middle: 0, right: 0.5, bottom: 0.5 };

/** Shows a tile or a text as its editor does. For any other object it returns 0. */
export function spawnScenery(world: World, object: MapObject, tint: number): Entity {
  const { name, tile, width, height, centerX: x, centerY: y, rotation, visible, opacity: alpha } = object;
  const place = { x, y, rotation, visible, alpha };
  if (tile) return world.spawn(Name({ name }), Transform(place), TileSprite({ tile, width, height, tint }));
  if (!object.text) return 0;
  const { wraps, ...text } = object.text;
  const pivot = { pivotX: -SIDES[text.align] * width, pivotY: -SIDES[text.baseline] * height };
  return world.spawn(
    Name({ name }),
    Transform({ ...place, ...pivot }),
    Text({ ...text, wrapWidth: wraps ? width : 0 }),
  );
}
