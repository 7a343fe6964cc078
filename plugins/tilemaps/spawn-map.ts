import {
  Blend,
  type ComponentValue,
  type Entity,
  type MapLayer,
  type MapObject,
  Name,
  Parallax,
  type TileMap,
  Transform,
  type World,
} from '../../core.js';
import { check, checkOptions, describeValue, getPlugin, type Rule, rules } from '../../plugin.js';
import type { Body } from '../arcade/index.js';
import { addObjectBodies } from './add-object-bodies.js';
import { aTileMap } from './asset-rules.js';
import { ImageLayer } from './image-layer.js';
import { checkSolidNames, createSolidTiles, type SolidNames } from './solid-names.js';
import { spawnDefaultObject } from './spawn-default-object.js';
import { BoundTileLayer, tilemapsPlugin } from './tilemaps-plugin.js';

/**
 * Spawns the entities for one of a map's objects, whose position is in world coordinates. If it returns an entity, that
 * becomes a child of `layer`, so it is drawn between the map's layers and is despawned with the map.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: a function that returns nothing must fit too
export type ObjectSpawner = (world: World, object: MapObject, layer: Entity) => Entity | void;

/** For `spawnMap`. */
export interface SpawnMapOptions extends SolidNames {
  /** A function for each class of object, and `'*'` for all other classes. Tile and text objects without a function are drawn. */
  readonly objects?: Readonly<Record<string, ObjectSpawner>>;
  /** The position of the map's origin in the world. */
  readonly x?: number;
  readonly y?: number;
  /** Pass `Body` to make tile objects solid, by the same rules as tiles. It does not apply to objects that have a function. */
  readonly objectBody?: typeof Body;
  /** The collision layers of the solid tiles and objects, as a bit mask. It is 1 unless set. */
  readonly layers?: number;
  /** Sets the `z` of each object's entity to its `footY`, so that lower objects are drawn in front. A `z` other than 0 is kept. */
  readonly sortByFoot?: boolean;
}

/** What a layer inherits from the groups that contain it. */
interface Inherited {
  readonly parent: Entity;
  /** The map or the level whose tilesets the layer uses. */
  readonly map: TileMap;
  readonly x: number;
  readonly y: number;
  readonly tint: number;
  /** The parallax origin, in world coordinates. */
  readonly origin: { readonly originX: number; readonly originY: number };
}

const WHITE = 0xffffff;

const someNames: Rule = {
  expects: 'an array of names',
  accepts: (value) => Array.isArray(value) && value.every(rules.string.accepts),
};

const theBodyComponent: Rule = {
  expects: 'the component Body',
  accepts: (value) => typeof value === 'function' && 'oneWay' in ((value as { fields?: object }).fields ?? {}),
};

function multiplyTints(one: number, other: number): number {
  let product = 0;
  // The top byte is transparency, so it is inverted to opacity for the multiplication.
  for (let shift = 0; shift < 32; shift += 8)
    product |= Math.round(((((one ^ ~WHITE) >>> shift) & 255) * (((other ^ ~WHITE) >>> shift) & 255)) / 255) << shift;
  return (product ^ ~WHITE) >>> 0;
}

const originOf = (offset: readonly number[], x: number, y: number): Inherited['origin'] => ({
  originX: offset[0] + x,
  originY: offset[1] + y,
});

class MapSpawner {
  /** The map's levels, keyed by their layers, which each level shares with its group in the map. */
  readonly #levels: ReadonlyMap<readonly MapLayer[], TileMap>;

  constructor(
    private readonly world: World,
    map: TileMap,
    private readonly options: SpawnMapOptions,
  ) {
    this.#levels = new Map(map.levels.map((level) => [level.layers, level]));
  }

  addLayers(layers: readonly MapLayer[], outer: Inherited): void {
    for (const layer of layers) {
      const [x, y] = [outer.x + layer.x, outer.y + layer.y];
      const origin =
        layer.kind === 'group' && layer.parallaxOrigin ? originOf(layer.parallaxOrigin, x, y) : outer.origin;
      const map = (layer.kind === 'group' && this.#levels.get(layer.layers)) || outer.map;
      const inner = { map, x, y, tint: multiplyTints(outer.tint, layer.tint), origin };
      const parent = this.world.spawn(Name({ name: layer.name }), ...this.#componentsOf(layer, inner));
      this.world.setParent(parent, outer.parent);
      if (layer.kind === 'group') this.addLayers(layer.layers, { ...inner, parent });
      if (layer.kind === 'objects')
        for (const object of layer.objects) this.#addObject(object, layer, { ...inner, parent });
    }
  }

  /** Groups and object layers stay at the origin and pass their offsets down, so that objects have world coordinates. */
  #componentsOf(layer: MapLayer, { map, x, y, tint, origin }: Omit<Inherited, 'parent'>): ComponentValue[] {
    const { options } = this;
    const visibility = { alpha: layer.opacity, visible: layer.visible };
    const effects = layer.blend === 'normal' ? [] : [Blend({ mode: layer.blend })];
    if (layer.parallaxX !== 1 || layer.parallaxY !== 1)
      effects.push(Parallax({ x: layer.parallaxX, y: layer.parallaxY, ...origin }));
    if (layer.kind === 'image') {
      const { texture, repeatX, repeatY, scaleX, scaleY } = layer;
      return [
        Transform({ x, y, scaleX, scaleY, ...visibility }),
        ImageLayer({ texture, repeatX, repeatY, tint }),
        ...effects,
      ];
    }
    if (layer.kind !== 'tiles') return [Transform(visibility), ...effects];
    const solids = createSolidTiles(map, layer, options);
    return [
      Transform({ x, y, scaleX: layer.scale, scaleY: layer.scale, ...visibility }),
      BoundTileLayer({ tiles: layer.tiles, tint, solids, layers: options.layers }),
      ...effects,
    ];
  }

  #addObject(local: MapObject, layer: MapLayer, { parent, x, y, tint }: Inherited): void {
    const { world } = this;
    const { objects = {} } = this.options;
    const center = { centerX: local.centerX + x, centerY: local.centerY + y };
    const object = {
      ...local,
      x: local.x + x,
      y: local.y + y,
      ...center,
      footX: local.footX + x,
      footY: local.footY + y,
    };
    const name = [object.type, '*'].find((key) => Object.hasOwn(objects, key));
    const entity = name === undefined ? spawnDefaultObject(world, object, tint) : objects[name](world, object, parent);
    if (typeof entity !== 'number' || !world.isAlive(entity)) return;
    if (!world.parent(entity)) world.setParent(entity, parent);
    if (name === undefined) addObjectBodies(world, entity, { object, layer }, this.options);
    if (this.options.sortByFoot && world.has(entity, Transform) && world.get(entity, Transform).z === 0)
      world.set(entity, Transform, { z: object.footY });
  }
}

/** Spawns a map, and returns an entity that has a child for each layer. Use `findByName` to find a layer by its name. */
export function spawnMap(world: World, map: TileMap, options: SpawnMapOptions = {}): Entity {
  // This explains the mistake if `world` is not a world.
  getPlugin(world, tilemapsPlugin);
  check('spawnMap: the map', map, aTileMap);
  checkOptions('spawnMap', options, {
    objects: rules.object,
    solid: someNames,
    oneWay: someNames,
    x: rules.finite,
    y: rules.finite,
    layers: rules.bitMask,
    objectBody: theBodyComponent,
    sortByFoot: rules.boolean,
  });
  for (const [name, spawner] of Object.entries(options.objects ?? {}))
    check(`spawnMap: the function for ${describeValue(name)}`, spawner, rules.function);
  checkSolidNames(map, options, options.objectBody !== undefined);
  const parent = world.spawn(Transform());
  try {
    const { x = 0, y = 0 } = options;
    const origin = originOf(map.parallaxOrigin, x, y);
    new MapSpawner(world, map, options).addLayers(map.layers, { parent, map, x, y, tint: WHITE, origin });
  } catch (error) {
    world.despawn(parent);
    throw error;
  }
  return parent;
}
