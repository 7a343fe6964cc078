import type { NumberBox } from '../../engine/easing/curve.js';
import { type AnyComponent, fieldIndex } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { Store } from '../../engine/ecs/store.js';
import type { Column } from '../../engine/ecs/table.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import type { Accessor, TweenTarget } from './tween-target.js';

class FieldAccessor implements Accessor {
  readonly floatColumn: Float32Array | undefined;
  readonly #store: Store;
  readonly #column: Column;
  readonly #entity: Entity;
  /** Only set for an `entity` field, because the entity may be despawned before the tween writes it. */
  readonly #alive: Uint8Array | undefined;

  constructor(store: Store, field: number, entity: Entity, alive: Uint8Array) {
    const column = store.table.columns[field];
    this.floatColumn = column instanceof Float32Array && !store.reportsTweens ? column : undefined;
    this.#store = store;
    this.#column = column;
    this.#entity = entity;
    this.#alive = store.table.schema.fields[field].kind === 'entity' ? alive : undefined;
  }

  read(): unknown {
    return this.#column[this.#entity];
  }

  write(value: unknown): void {
    this.#column[this.#entity] = this.#alive && !this.#alive[value as Entity] ? 0 : value;
    this.#report();
  }

  writeNumber(box: NumberBox): void {
    const column = this.#column;
    const entity = this.#entity;
    // An ease may overshoot. Clamp integers, which would otherwise wrap around.
    if (column instanceof Float32Array) column[entity] = box.value;
    else if (column instanceof Float64Array) column[entity] = box.value;
    else if (column instanceof Uint8Array) column[entity] = Math.min(Math.max(Math.round(box.value), 0), 0xff);
    else if (column instanceof Uint32Array) column[entity] = Math.min(Math.max(Math.round(box.value), 0), 0xffffffff);
    else column[entity] = Math.min(Math.max(Math.round(box.value), -0x80000000), 0x7fffffff);
    this.#report();
  }

  #report(): void {
    const store = this.#store;
    store.reindex(this.#entity);
    if (store.reportsTweens) store.notify(store.onSet, this.#entity);
  }
}

/** One component of one entity, as the target of a tween. */
export class ComponentTarget implements TweenTarget {
  readonly value: Entity;
  readonly entity: Entity;
  readonly present: Uint8Array;
  readonly isTransform: boolean;
  readonly #world: InternalWorld;
  readonly #store: Store;
  readonly #serial: number;

  constructor(world: InternalWorld, entity: Entity, component: AnyComponent) {
    this.#store = world.requireStore(entity, component, 'tween');
    this.#world = world;
    this.#serial = world.entities.serial[entity];
    this.value = this.entity = entity;
    this.present = this.#store.present;
    this.isTransform = component.schema === world.drawing.stage?.transform.schema;
  }

  get exists(): boolean {
    return this.present[this.entity] === 1 && this.#world.entities.serial[this.entity] === this.#serial;
  }

  accessor(name: string): Accessor {
    const field = fieldIndex(this.#store.table.schema, name);
    return new FieldAccessor(this.#store, field, this.entity, this.#world.entities.alive);
  }
}
