import { type MapLayer, type MapObject, translateObject } from '../../assets/tile-maps/map-layer.js';
import { TileMap } from '../../assets/tile-maps/tile-map.js';
import { Parallax } from '../../components/camera/parallax.js';
import { Name } from '../../components/name.js';
import { Blend } from '../../core.js';
import { describe } from '../../engine/describe.js';
import type { ComponentValue } from '../../engine/ecs/component.js';
import { aBitMask, type Entity } from '../../engine/ecs/fields.js';
import { toInternal } from '../../engine/internal-world.js';
import { WHITE } from '../../engine/maths/stored-color.js';
import { aFiniteNumber, aFunction, anObject, aString, check, checkOptions, type Rule } from '../../engine/rules.js';
import type { World } from '../../engine/world.js';
import { Transform } from '../core/transform.js';
import { checkSolidNames, type SolidNames, solidsOf } from './choose-solids.js';
import { spawnScenery } from './spawn-scenery.js';
import { ImageLayer, WholeTileLayer } from './tile-pictures.js';

/**
 * Makes whatever an object stands for. The object's place is in the world's pixels. An entity that it returns becomes a child
 * of `layer`, and so is drawn between the map's layers and goes with the map.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: a function that returns nothing must fit too
export type ObjectSpawner = (world: World, object: MapObject, layer: Entity) => Entity | void;

/** For `spawnMap`. */
export interface SpawnMapOptions extends SolidNames {
  /** By each object's class. `'*'` takes the rest. Tiles and texts that have no function are shown as they are. */
  readonly objects?: Readonly<Record<string, ObjectSpawner>>;
  /** Where the map's origin lies in the world. */
  readonly x?: number;
  readonly y?: number;
  /** The collision layers of its solid tiles, as bits. 1 unless set. */
  readonly layers?: number;
}

/** What a layer takes from the groups that it is in. */
interface Setting {
  readonly parent: Entity;
  readonly x: number;
  readonly y: number;
  readonly tint: number;
  /** The point of the world that parallax counts from. */
  readonly origin: { readonly originX: number; readonly originY: number };
}

const someNames: Rule = {
  expects: 'an array of names',
  accepts: (value) => Array.isArray(value) && value.every(aString.accepts),
};

function multiplyTints(one: number, other: number): number {
  let product = 0;
  // The top byte is transparency, so it is turned over for the sum.
  for (let shift = 0; shift < 32; shift += 8)
    product |= Math.round(((((one ^ ~WHITE) >>> shift) & 255) * (((other ^ ~WHITE) >>> shift) & 255)) / 255) << shift;
  return (product ^ ~WHITE) >>> 0;
}

const originOf = (own: readonly number[], x: number, y: number): Setting['origin'] => ({
  originX: own[0] + x,
  originY: own[1] + y,
});

class MapSpawner {
  constructor(
    private readonly world: World,

    private readonly options: SpawnMapOptions,
  ) {}

  addLayers(layers: readonly MapLayer[], outer: Setting): void {
    for (const layer of layers) {
      const [x, y] = [outer.x + layer.x, outer.y + layer.y];
      const origin =
        layer.kind === 'group' && layer.parallaxOrigin ? originOf(layer.parallaxOrigin, x, y) : outer.origin;
      const own = { x, y, tint: multiplyTints(outer.tint, layer.tint), origin };
      const parent = this.world.spawn(Name({ name: layer.name }), ...this.#partsOf(layer, own));
      this.world.setParent(parent, outer.parent);
      if (layer.kind === 'group') this.addLayers(layer.layers, { ...own, parent });
      if (layer.kind === 'objects') for (const object of layer.objects) this.#addObject(object, { ...own, parent });
    }
  }

  /** Groups and object layers stay at the origin and hand their offsets down, so that objects' pixels are the world's. */
  #partsOf(layer: MapLayer, { x, y, tint, origin }: Omit<Setting, 'parent'>): ComponentValue[] {
    const { options } = this;
    const look = { alpha: layer.opacity, visible: layer.visible };
    const parts = layer.blend === 'normal' ? [] : [Blend({ mode: layer.blend })];
    if (layer.parallaxX !== 1 || layer.parallaxY !== 1)
      parts.push(Parallax({ x: layer.parallaxX, y: layer.parallaxY, ...origin }));
    if (layer.kind === 'image') {
      const { texture, repeatX, repeatY, scaleX, scaleY } = layer;
      return [Transform({ x, y, scaleX, scaleY, ...look }), ImageLayer({ texture, repeatX, repeatY, tint }), ...parts];
    }
    if (layer.kind !== 'tiles') return [Transform(look), ...parts];
    const solids = solidsOf(layer, options);
    return [
      Transform({ x, y, scaleX: layer.scale, scaleY: layer.scale, ...look }),
      WholeTileLayer({ tiles: layer.tiles, tint, solids, layers: options.layers }),
      ...parts,
    ];
  }

  #addObject(found: MapObject, { parent, x, y, tint }: Setting): void {
    const { world } = this;
    const { objects = {} } = this.options;
    const object = translateObject(found, x, y);
    const name = [object.type, '*'].find((key) => Object.hasOwn(objects, key));
    const entity = name === undefined ? spawnScenery(world, object, tint) : objects[name](world, object, parent);
    if (typeof entity === 'number' && world.isAlive(entity) && !world.parent(entity)) world.setParent(entity, parent);
  }
}

/** Puts a map in the world, and returns an entity with a child for each layer. `findByName` finds those. */
export function spawnMap(world: World, map: TileMap, options: SpawnMapOptions = {}): Entity {
  toInternal(world);
  const expects = "a map, such as one of the scene's assets";
  check('spawnMap: the map', map, { expects, accepts: (value) => value instanceof TileMap });
  const rules = { x: aFiniteNumber, y: aFiniteNumber, layers: aBitMask };
  checkOptions('spawnMap', options, { objects: anObject, solid: someNames, oneWay: someNames, ...rules });
  for (const [name, spawner] of Object.entries(options.objects ?? {}))
    check(`spawnMap: the function for ${describe(name)}`, spawner, aFunction);
  checkSolidNames(map, options);
  const parent = world.spawn(Transform());
  try {
    const { x = 0, y = 0 } = options;
    const origin = originOf(map.parallaxOrigin, x, y);
    new MapSpawner(world, options).addLayers(map.layers, { parent, x, y, tint: WHITE, origin });
  } catch (error) {
    world.despawn(parent);
    throw error;
  }
  return parent;
}
