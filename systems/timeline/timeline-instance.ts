import { Name } from '../../components/name.js';
import { type ChildDefinition, joinPath, SELF, type TargetReference } from '../../components/timeline/timeline-data.js';
import { listKnown } from '../../engine/describe.js';
import type { ComponentValue } from '../../engine/ecs/component.js';
import type { Handle } from '../../engine/ecs/entities.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';

/** The entity that a timeline plays on, and the children that it has spawned there. */
export class TimelineInstance {
  readonly #world: InternalWorld;
  readonly #root: Entity;
  readonly #leaving: readonly Entity[];
  readonly #spawned = new Map<string, Handle>();

  /** `leaving` are the children of a timeline that this one replaces, which must not be taken for others. */
  constructor(world: InternalWorld, root: Entity, leaving: readonly Entity[]) {
    this.#world = world;
    this.#root = root;
    this.#leaving = leaving;
  }

  /** The child has `defaults` where its own values do not say otherwise. */
  spawnChild({ path, values }: ChildDefinition, defaults: ComponentValue): Entity {
    const cut = path.lastIndexOf('/');
    const parent = this.find(cut < 0 ? SELF : path.slice(0, cut));
    const child = this.#world.spawn(defaults, Name({ name: path.slice(cut + 1) }), ...values);
    this.#spawned.set(path, this.#world.handle(child));
    if (parent) this.#world.setParent(child, parent);
    return child;
  }

  /** Those of its children that are still there. */
  listChildren(): Entity[] {
    return [...this.#spawned.values()].flatMap(({ entity }) => entity || []);
  }

  isStage(who: TargetReference): boolean {
    return who === SELF && this.#root === 0;
  }

  /** The timeline's own children come before others of the same name. */
  find(who: string | Entity): Entity {
    if (typeof who === 'number' || who === SELF) return who === SELF ? this.#root : (who as Entity);
    let [entity, path] = [this.#root, SELF];
    for (const name of who.split('/')) {
      path = joinPath(path, name);
      const found = this.#spawned.get(path)?.entity || this.#namesBelow(entity).get(name);
      if (!found) {
        const holder = entity ? `entity ${entity}` : 'the stage';
        const known = listKnown('descendants with names', this.#namesBelow(entity).keys());
        throw new Error(`playTimeline: the timeline needs "${who}", but ${holder} has no "${name}" below it. ${known}`);
      }
      entity = found;
    }
    return entity;
  }

  /** As `findByName` would find them. */
  #namesBelow(root: Entity): Map<string, Entity> {
    const world = this.#world;
    const { hierarchy } = world.entities;
    const names = new Map<string, Entity>();
    for (let entity = hierarchy.nextInSubtree(root, root); entity; ) {
      const stays = !this.#leaving.includes(entity);
      const name = stays && world.has(entity, Name) ? world.columns(Name).name[entity] : undefined;
      const known = names.get(name ?? '');
      if (name && (!known || (!world.isActive(known) && world.isActive(entity)))) names.set(name, entity);
      entity = hierarchy.nextInSubtree(entity, root, stays);
    }
    return names;
  }
}
