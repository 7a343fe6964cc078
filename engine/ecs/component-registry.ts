import type { InternalWorld } from '../internal-world.js';
import { type AbsentComponent, type AnyComponent, checkComponent, type Schema } from './component.js';
import type { Entity } from './fields.js';
import { Query } from './query.js';
import { Single } from './single.js';
import { Store } from './store.js';

export type QueryTerm = AnyComponent | AbsentComponent;

/** A node of a trie of query terms. Looking a query up therefore builds no key. */
interface QueryNode {
  readonly next: Map<QueryTerm, QueryNode>;
  query?: Query;
}

/**
 * The stores, singletons and queries of a world. Each is created on first use, which may be a mere read, so no step
 * may depend on which of them exist. A step may depend on `used`, which reads from outside a step never change.
 */
export class ComponentRegistry {
  /** By name, the components that the simulation has used. The map is replaced and never changed, so snapshots share it. */
  used: ReadonlyMap<string, AnyComponent> = new Map();
  /** By component name, the `set` inputs for a singleton that the simulation has not used yet. Shared like `used`. */
  deferredSets: ReadonlyMap<string, readonly object[]> = new Map();
  /** For tools: the components in `used`, together with the components that have only been read. */
  readonly byName = new Map<string, AnyComponent>();
  readonly stores = new Map<Schema, Store>();
  /** The same stores as an array, for the loop in each despawn. */
  readonly all: Store[] = [];
  readonly storesWithReferences: Store[] = [];
  readonly singlesWithReferences: Single[] = [];
  readonly singles = new Map<Schema, Single>();
  readonly queries: Query[] = [];
  /** Set for a recording of simulation version 2, in which any read of a component started its plugins permanently. */
  readsStartPlugins = false;
  /** The simulation version of the recording that the game began with, if the engine can reproduce it. */
  declare replayedVersion?: number;
  readonly #world: InternalWorld;
  /** Caches of the components that have passed the checks for reading and for writing. */
  readonly #readable = new Map<AnyComponent, Store>();
  readonly #writable = new Set<AnyComponent>();
  readonly #queryRoot: QueryNode = { next: new Map() };

  constructor(world: InternalWorld) {
    this.#world = world;
  }

  /** Installs the component's plugins, but does not start them. */
  store(component: AnyComponent): Store {
    return this.#readable.get(component) ?? this.#register(component);
  }

  /** The store, if it exists. Unlike `store`, this cannot clash with a game's own component of the same name. */
  find(component: AnyComponent): Store | undefined {
    return this.stores.get(component.schema);
  }

  /** Whether an entity has a component. Like `find`, it registers nothing. */
  has(entity: Entity, component: AnyComponent): boolean {
    return this.find(component)?.present[entity] === 1;
  }

  isWritable(component: AnyComponent): boolean {
    return this.#writable.has(component);
  }

  /** Call this before a write. It starts the components' plugins and claims their names, or throws and does neither. */
  use(components: readonly AnyComponent[]): void {
    for (const [index, component] of components.entries()) {
      const earlier = components.slice(0, index).find(({ name }) => name === component.name);
      this.#checkName(component, earlier);
    }
    this.#world.plugins.startAll(components.flatMap(({ plugins }) => plugins));
    for (const component of components) {
      this.#claimName(component);
      this.#writable.add(component);
    }
  }

  single(component: AnyComponent): Single {
    const single = this.#singleOf(component);
    if (this.used.get(component.name)?.schema === component.schema) return single;
    this.#checkName(component);
    const { isSimulating, plugins } = this.#world;
    if (!(isSimulating || this.readsStartPlugins) || plugins.installing) return single;
    // A `set` input that has been waiting is a write.
    if (this.deferredSets.has(component.name)) this.use([component]);
    else this.#claimName(component);
    return single;
  }

  query(terms: readonly QueryTerm[]): Query {
    let node = this.#queryRoot;
    for (const term of terms) {
      let next = node.next.get(term);
      if (!next) {
        this.store((term as AbsentComponent)?.not ?? term);
        next = { next: new Map() };
        node.next.set(term, next);
      }
      node = next;
    }
    node.query ??= this.#createQuery(terms);
    return node.query;
  }

  /** Restores `used` from a snapshot. */
  setUsed(used: ComponentRegistry['used']): void {
    this.#writable.clear();
    if (used === this.used || this.readsStartPlugins) return;
    this.used = used;
    for (const component of used.values()) this.#setName(component);
  }

  #checkName(component: AnyComponent, other?: AnyComponent): void {
    checkComponent(component);
    const sameName = other ?? this.used.get(component.name);
    if (sameName && sameName.schema !== component.schema)
      throw new Error(`two different components are named "${component.name}". Define it once, or rename one`);
  }

  #claimName(component: AnyComponent): void {
    const known = this.used.get(component.name);
    // Of a component's variants, the one with the most plugins is the public one.
    if (known && known.plugins.length >= component.plugins.length) return;
    if (this.deferredSets.has(component.name)) {
      const sets = new Map(this.deferredSets);
      this.#singleOf(component).reset(sets.get(component.name));
      sets.delete(component.name);
      this.deferredSets = sets;
    }
    this.used = new Map(this.used).set(component.name, component);
    this.#setName(component);
  }

  #setName(component: AnyComponent): void {
    this.byName.set(component.name, component);
    // A component of the same name that was read earlier must fail its next read, as it would fail a first one.
    for (const other of this.#readable.keys()) {
      if (other.name !== component.name || other.schema === component.schema) continue;
      this.#readable.delete(other);
      this.#queryRoot.next.clear();
    }
  }

  #prepare(component: AnyComponent): void {
    this.#checkName(component);
    for (const plugin of component.plugins) this.#world.plugins.get(plugin);
    if (!this.byName.has(component.name)) this.byName.set(component.name, component);
  }

  #register(component: AnyComponent): Store {
    this.#prepare(component);
    const store = this.stores.get(component.schema) ?? this.#createStore(component.schema);
    // A plugin's `install` may still fail, and the next use of its component must then fail too.
    if (this.#world.plugins.installing) return store;
    this.#readable.set(component, store);
    if (this.readsStartPlugins) this.use([component]);
    return store;
  }

  #createStore(schema: Schema): Store {
    const store = new Store(schema, this.#world.entities);
    this.stores.set(schema, store);
    this.all.push(store);
    if (store.table.entityColumns.length > 0) this.storesWithReferences.push(store);
    return store;
  }

  #singleOf(component: AnyComponent): Single {
    if (!this.singles.has(component?.schema)) this.#prepare(component);
    // The `install` of its plugin may have created it just now.
    const known = this.singles.get(component.schema);
    if (known) return known;
    const single = new Single(component.schema, this.#world.entities.alive, () => {
      this.#world.plugins.checkNotInstalling();
      if (!this.isWritable(component)) this.use([component]);
    });
    this.singles.set(component.schema, single);
    if (single.table.entityColumns.length > 0) this.singlesWithReferences.push(single);
    single.reset(this.deferredSets.get(component.name));
    return single;
  }

  #createQuery(terms: readonly QueryTerm[]): Query {
    const required = terms.flatMap((term) => ('not' in term ? [] : this.store(term)));
    const excluded = terms.flatMap((term) => ('not' in term ? this.store(term.not) : []));
    const query = new Query(this.#world.entities, this.#world.schedule, required, excluded);
    this.queries.push(query);
    return query;
  }
}
