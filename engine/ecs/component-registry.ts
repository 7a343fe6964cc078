import type { Feature } from '../feature.js';
import { type Absent, type AnyComponent, checkComponent, type Schema } from './component.js';
import type { Entities } from './entities.js';
import type { Entity } from './fields.js';
import { Query } from './query.js';
import { Single } from './single.js';
import { Store } from './store.js';

export type QueryTerm = AnyComponent | Absent;

/** Queries are found term by term, so that asking for one builds no key. */
interface QueryNode {
  readonly next: Map<QueryTerm, QueryNode>;
  query?: Query;
}

/** The components that a world has met, with their stores, singles and queries. Each is made on first use. */
export class ComponentRegistry {
  readonly byName = new Map<string, AnyComponent>();
  readonly stores = new Map<Schema, Store>();
  /** The same, for walks that are made at each despawn. */
  readonly all: Store[] = [];
  /** The stores and singles that have `entity` fields. */
  readonly withEntityFields: (Store | Single)[] = [];
  readonly singles = new Map<Schema, Single>();
  readonly queries: Query[] = [];
  readonly #entities: Entities;
  readonly #install: (feature: Feature) => void;
  readonly #storeByComponent = new Map<AnyComponent, Store>();
  readonly #queryRoot: QueryNode = { next: new Map() };

  constructor(entities: Entities, install: (feature: Feature) => void) {
    this.#entities = entities;
    this.#install = install;
  }

  store(component: AnyComponent): Store {
    return this.#storeByComponent.get(component) ?? this.#meet(component);
  }

  /** The store, if the world has met the component. Looking does not meet it, so it cannot clash with a game's name. */
  find(component: AnyComponent): Store | undefined {
    return this.stores.get(component.schema);
  }

  /** Whether an entity has a component, without meeting it. */
  has(entity: Entity, component: AnyComponent): boolean {
    return this.find(component)?.present[entity] === 1;
  }

  single(component: AnyComponent): Single {
    const known = this.singles.get(component?.schema);
    if (known) return known;
    this.checkName(component);
    const single = new Single(component.schema, this.#entities.alive);
    this.singles.set(component.schema, single);
    if (single.table.entityColumns.length > 0) this.withEntityFields.push(single);
    if (!this.byName.has(component.name)) this.byName.set(component.name, component);
    return single;
  }

  query(terms: readonly QueryTerm[]): Query {
    let node = this.#queryRoot;
    for (const term of terms) {
      let next = node.next.get(term);
      if (!next) {
        this.store((term as Absent)?.not ?? term);
        next = { next: new Map() };
        node.next.set(term, next);
      }
      node = next;
    }
    node.query ??= this.#createQuery(terms);
    return node.query;
  }

  checkName(component: AnyComponent): void {
    checkComponent(component);
    const namesake = this.byName.get(component.name);
    if (namesake && namesake.schema !== component.schema) {
      throw new Error(`two different components are named "${component.name}". Define it once, or rename one`);
    }
  }

  #meet(component: AnyComponent): Store {
    this.checkName(component);
    const { schema, feature } = component;
    const store = this.stores.get(schema) ?? this.#createStore(schema);
    this.#storeByComponent.set(component, store);
    if (feature || !this.byName.has(schema.name)) this.byName.set(schema.name, component);
    if (feature) this.#install(feature);
    return store;
  }

  #createStore(schema: Schema): Store {
    const store = new Store(schema, this.#entities);
    this.stores.set(schema, store);
    this.all.push(store);
    if (store.table.entityColumns.length > 0) this.withEntityFields.push(store);
    return store;
  }

  #createQuery(terms: readonly QueryTerm[]): Query {
    const required = terms.flatMap((term) => ('not' in term ? [] : this.store(term)));
    const excluded = terms.flatMap((term) => ('not' in term ? this.store(term.not) : []));
    const query = new Query(this.#entities, required, excluded);
    this.queries.push(query);
    return query;
  }
}
