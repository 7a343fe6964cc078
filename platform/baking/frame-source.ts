import { listSubtree } from '../../components/hierarchy.js';
import { Matrix } from '../../components/matrix.js';
import { Texture } from '../../engine/drawing/texture.js';
import { type AnyComponent, type ComponentValue, checkComponentValue } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { Path } from '../../engine/geometry/path.js';
import { InternalWorld, toInternal } from '../../engine/internal-world.js';
import { check } from '../../engine/rules.js';
import type { World } from '../../engine/world.js';
import { Shape } from '../../plugins/core/graphics/shape.js';
import { Sprite } from '../../plugins/core/graphics/sprite.js';
import { Transform } from '../../plugins/core/transform.js';

/**
 * What an atlas frame shows. It is one of these:
 * - a path or a texture;
 * - the component values of one entity, such as a `Text`;
 * - an entity in a game's world, with all its descendants;
 * - a function that spawns an entity in the builder's private world and returns it.
 */
export type FrameSource =
  | Path
  | Texture
  | ComponentValue
  | readonly ComponentValue[]
  | { readonly world: World; readonly entity: Entity }
  | ((world: World) => Entity);

export type Spawn = (world: World) => Entity;

/**
 * Copies a subtree in its current state, so that later changes to the game and to the copy do not affect each other.
 */
function copySubtree(from: InternalWorld, root: Entity): Spawn {
  const { stores, byName } = from.registry;
  const members = listSubtree(from, root, 'bake').map((entity) => {
    // As in `game.capture`, the root is drawn in its local pixels, so its transform is dropped.
    const isKept = ({ name }: { name: string }): boolean =>
      entity !== root || (name !== Transform.name && name !== Matrix.name);
    const storesOfEntity = [...stores.values()].filter(({ present, table }) => present[entity] && isKept(table.schema));
    const values = storesOfEntity.map(({ table }) => ({
      component: byName.get(table.schema.name) as AnyComponent,
      row: table.row(entity),
    }));
    return { entity, parent: from.parent(entity), values };
  });
  return (world) => {
    // The copy may need plugins that the game has loaded.
    for (const [plugin, load] of from.plugins.loads) toInternal(world).plugins.loads.set(plugin, load);
    const copyOf = new Map(members.map(({ entity }) => [entity, world.spawn(Transform())]));
    for (const { entity, parent, values } of members) {
      const copy = copyOf.get(entity) as Entity;
      for (const { component, row } of values) {
        const { fields } = component.schema;
        const remapped = row.map((value, field) =>
          fields[field].kind === 'entity' ? (copyOf.get(value as Entity) ?? 0) : value,
        );
        world.add(copy, { component, row: remapped });
      }
      if (entity !== root) world.setParent(copy, copyOf.get(parent) as Entity);
    }
    return copyOf.get(root) as Entity;
  };
}

export function readSource(caller: string, source: FrameSource): Spawn {
  check(`${caller}: the source`, source, {
    expects: 'a path, a texture, component values, { world, entity } or a function that spawns an entity',
    accepts: (value) =>
      (typeof value === 'function' && !('schema' in value)) ||
      [Path, Texture, Array].some((type) => value instanceof type) ||
      Boolean((value as ComponentValue | undefined)?.row) ||
      (value as { world?: unknown } | undefined)?.world instanceof InternalWorld,
  });
  if (typeof source === 'function') return source;
  if ('world' in source) return copySubtree(source.world as InternalWorld, source.entity);
  const values =
    source instanceof Path
      ? [Shape({ path: source })]
      : source instanceof Texture
        ? [Sprite({ texture: source })]
        : ([source].flat() as ComponentValue[]);
  values.forEach(checkComponentValue);
  return (world) => world.spawn(Transform(), ...values);
}
