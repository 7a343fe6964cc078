import { type Entity, type MapObject, Name, Text, Transform, type World } from '../../core.js';
import { TileSprite } from './tile-sprite-plugin.js';

/** The offset of each alignment from the centre of the text's box, as a fraction of the box's size. */
const ALIGNMENT_OFFSETS = { left: -0.5, top: -0.5, center: 0, middle: 0, right: 0.5, bottom: 0.5 };

/** Spawns a tile object or a text object so that it looks as it does in the editor. Returns 0 for any other object. */
export function spawnDefaultObject(world: World, object: MapObject, tint: number): Entity {
  const { name, tile, width, height, centerX: x, centerY: y, rotation, visible, opacity: alpha } = object;
  const transform = { x, y, rotation, visible, alpha };
  if (tile) return world.spawn(Name({ name }), Transform(transform), TileSprite({ tile, width, height, tint }));
  if (!object.text) return 0;
  const { wraps, ...text } = object.text;
  const pivot = { pivotX: -ALIGNMENT_OFFSETS[text.align] * width, pivotY: -ALIGNMENT_OFFSETS[text.baseline] * height };
  return world.spawn(
    Name({ name }),
    Transform({ ...transform, ...pivot }),
    Text({ ...text, wrapWidth: wraps ? width : 0 }),
  );
}
