// What an operation of the growth benchmark is given, and what it returns.
import {
  type ComponentValue,
  defineComponent,
  type Entity,
  type Sound,
  type Texture,
  type TileMap,
  Transform,
  type World,
} from 'kinora';

/** Marks the entities of `Setting.spawn`. It is the component whose query is read between calls. */
export const Item = defineComponent('Item');

export interface Setting {
  readonly world: World;
  /** The number of calls. */
  readonly count: number;
  /** The entity that the items are under, or 0 for the root. */
  readonly parent: Entity;
  readonly assets: { readonly image: Texture; readonly beep: Sound; readonly map: TileMap };
  /** Spawns one item under `parent`, at the place on a grid that its index gives. */
  spawn(index: number, ...values: ComponentValue[]): Entity;
  /** Spawns `count` items. */
  spawnAll(valuesOf?: (index: number) => ComponentValue[]): Entity[];
}

export interface Loop {
  /** Called once with each index below `count`, in one system. */
  call(index: number): unknown;
  /** Called after that step. It must be true, so that an operation which does nothing cannot pass. */
  isDone(): boolean;
}

export type Operations = Readonly<Record<string, (setting: Setting) => Loop>>;

export const placeOf = (index: number): { x: number; y: number } => ({
  x: 32 * (index % 100),
  y: 32 * Math.floor(index / 100),
});

export function createSetting(world: World, count: number, hasParent: boolean, assets: Setting['assets']): Setting {
  const parent = hasParent ? world.spawn(Transform()) : 0;
  const spawn: Setting['spawn'] = (index, ...values) => {
    const entity = world.spawn(Item(), Transform(placeOf(index)), ...values);
    if (parent) world.setParent(entity, parent);
    return entity;
  };
  const spawnAll: Setting['spawnAll'] = (valuesOf) =>
    Array.from({ length: count }, (_, index) => spawn(index, ...(valuesOf?.(index) ?? [])));
  return { world, count, parent, assets, spawn, spawnAll };
}

/** A loop in which each call returns whether its result was right. */
export function checking(count: number, isRight: (index: number) => boolean): Loop {
  let right = 0;
  return { call: (index) => isRight(index) && right++, isDone: () => right === count };
}

/** A loop that despawns these items. */
export function despawning({ world }: Setting, items: readonly Entity[]): Loop {
  return { call: (index) => world.despawn(items[index]), isDone: () => world.query(Item).length === 0 };
}
