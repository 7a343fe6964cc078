import { Name } from '../../components/name.js';
import { createNameFinder } from '../../components/name-finder.js';
import { type ChildDefinition, joinPath, SELF, type TargetReference } from '../../components/timeline/timeline-data.js';
import { listKnown } from '../../engine/describe.js';
import type { ComponentValue } from '../../engine/ecs/component.js';
import type { Handle } from '../../engine/ecs/entities.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';

/** One use of a timeline: the entity that it plays on, and the children that it has spawned there. */
export class TimelineInstance {
  readonly #world: InternalWorld;
  readonly #root: Entity;
  readonly #replacedChildren: ReadonlySet<Entity>;
  readonly #spawned = new Map<string, Handle>();

  /** `replacedChildren` belong to the timeline that this one replaces. Lookups by name must ignore them. */
  constructor(world: InternalWorld, root: Entity, replacedChildren: readonly Entity[]) {
    this.#world = world;
    this.#root = root;
    this.#replacedChildren = new Set(replacedChildren);
  }

  /** Spawns a child. The definition's own values override `defaults`. */
  spawnChild({ path, values }: ChildDefinition, defaults: ComponentValue): Entity {
    const slash = path.lastIndexOf('/');
    const parent = this.find(slash < 0 ? SELF : path.slice(0, slash));
    const child = this.#world.spawn(defaults, Name({ name: path.slice(slash + 1) }), ...values);
    this.#spawned.set(path, this.#world.handle(child));
    if (parent) this.#world.setParent(child, parent);
    return child;
  }

  /** Returns the spawned children that are still alive. */
  listChildren(): Entity[] {
    return [...this.#spawned.values()].flatMap(({ entity }) => entity || []);
  }

  isStage(target: TargetReference): boolean {
    return target === SELF && this.#root === 0;
  }

  /** Resolves a target. The timeline's own children take priority over other entities of the same name. */
  find(target: string | Entity): Entity {
    if (typeof target === 'number' || target === SELF) return target === SELF ? this.#root : (target as Entity);
    const finder = this.#world.service(createNameFinder);
    let [entity, path] = [this.#root, SELF];
    for (const name of target.split('/')) {
      path = joinPath(path, name);
      const found = this.#spawned.get(path)?.entity || (name && finder.find(name, entity, this.#replacedChildren));
      if (!found) {
        const owner = entity ? `entity ${entity}` : 'the stage';
        const known = listKnown('descendants with names', this.#namesBelow(entity));
        throw new Error(
          `playTimeline: the timeline needs "${target}", but ${owner} has no "${name}" below it. ${known}`,
        );
      }
      entity = found;
    }
    return entity;
  }

  #namesBelow(root: Entity): Set<string> {
    const world = this.#world;
    const { hierarchy } = world.entities;
    const names = new Set<string>();
    for (let entity = hierarchy.nextInSubtree(root, root); entity; ) {
      const isKept = !this.#replacedChildren.has(entity);
      const name = isKept && world.has(entity, Name) && world.get(entity, Name).name;
      if (name) names.add(name);
      entity = hierarchy.nextInSubtree(entity, root, isKept);
    }
    return names;
  }
}
