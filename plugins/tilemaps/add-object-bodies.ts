// The game passes `Body` in, so that a game without bodies does not bundle collision.
import {
  cos,
  type Entity,
  type MapLayer,
  type MapObject,
  Name,
  sin,
  type TileBox,
  Transform,
  type World,
} from '../../core.js';
import { matchesName } from './solid-tiles.js';
import type { SpawnMapOptions } from './spawn-map.js';

/** The bounding box of the whole object, from its centre. */
function wholeBoxOf({ width, height, rotation }: MapObject): TileBox {
  const [cosine, sine] = [Math.abs(cos(rotation)), Math.abs(sin(rotation))];
  const [right, bottom] = [(width * cosine + height * sine) / 2, (width * sine + height * cosine) / 2];
  return { left: -right, top: -bottom, right, bottom, properties: {} };
}

/** Gives the entity of a tile object a child with a static body for each of its solid boxes. */
export function addObjectBodies(
  world: World,
  entity: Entity,
  { object, layer }: { readonly object: MapObject; readonly layer: MapLayer },
  { objectBody, layers, solid = [], oneWay = [] }: SpawnMapOptions,
): void {
  if (!objectBody || !object.tile || object.properties.solid === false || layer.properties.solid === false) return;
  const isMarked = (property: string, names: readonly string[]): boolean =>
    object.properties[property] === true ||
    layer.properties[property] === true ||
    names.some((name) => name === layer.name || matchesName(object, name));
  const isOneWay = isMarked('oneWay', oneWay);
  const boxes = object.collisionBoxes ?? (isOneWay || isMarked('solid', solid) ? [wholeBoxOf(object)] : []);
  for (const { left, top, right, bottom, properties } of boxes) {
    const size = { width: right - left, height: bottom - top };
    if (properties.solid === false || size.width < 1e-6 || size.height < 1e-6) continue;
    const offset = { offsetX: (left + right) / 2, offsetY: (top + bottom) / 2 };
    const body = objectBody({
      type: 'static',
      ...size,
      ...offset,
      layers,
      oneWay: isOneWay || properties.oneWay === true,
    });
    world.setParent(world.spawn(Name({ name: object.name }), Transform(), body), entity);
  }
}
