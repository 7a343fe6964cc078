import { Button } from '../../components/events/button.js';
import { EntityPointerEvent, POINTER_EVENTS, type PointerEventFields } from '../../components/events/entity-event.js';
import { OnStage } from '../../components/events/listener.js';
import { type PointerState, Pointers } from '../../components/events/pointers.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import type { Picker } from '../picking/picker.js';
import { dispatch, hasListenerOnPath, pathTo } from './dispatch.js';

export function isDisabled(world: InternalWorld, entity: Entity): boolean {
  return world.registry.has(entity, Button) && world.columns(Button).disabled[entity] === 1;
}

/** One pointer: its state in the world, what it is over, and the sending of its events. */
export class PointerTracker {
  readonly world: InternalWorld;
  readonly #id: number;
  readonly #picker: Picker;
  #stage = { version: -1, depth: 0, listens: false };

  constructor(world: InternalWorld, picker: Picker, id: number) {
    this.world = world;
    this.#picker = picker;
    this.#id = id;
  }

  get state(): PointerState {
    const { pointerX: x, pointerY: y } = this.world.devices;
    return (
      this.world.single(Pointers).all[this.#id] ?? {
        id: this.#id,
        x,
        y,
        touch: false,
        inside: false,
        buttons: [],
        hovered: [],
      }
    );
  }

  /** What it is over, or 0 for the stage. */
  get target(): Entity {
    return this.state.hovered.at(-1)?.entity ?? 0;
  }

  updateState(changes: Partial<PointerState>): void {
    const record = this.world.single(Pointers);
    record.all = Object.assign([...record.all], { [this.#id]: { ...this.state, ...changes } });
  }

  /** Returns false if it was prevented, or its target has gone or is a disabled button. */
  send(type: (typeof POINTER_EVENTS)[number], target: Entity, facts: PointerEventFields = {}): boolean {
    const { world } = this;
    const { id: pointer, x, y, touch } = this.state;
    // A button that is disabled under the pointer must still hear of it leaving.
    const isFarewell = type === 'pointerout' || type === 'pointerleave';
    if ((target !== 0 && !world.isAlive(target)) || (isDisabled(world, target) && !isFarewell)) return false;
    const event = new EntityPointerEvent(world, type, target, { pointer, x, y, touch, ...facts });
    return dispatch(world, event, type !== 'pointerenter' && type !== 'pointerleave');
  }

  /** Looks at what the pointer is over now, and tells of any change. */
  updateHover(): void {
    const { x, y, inside, hovered } = this.state;
    const target = inside ? this.#pick(x, y) : 0;
    if (inside ? this.#isStillOver(target) : hovered.length === 0) return;

    const path = inside ? pathTo(this.world, target) : [];
    // An entity that has gone reads 0, as only the first should.
    const before = hovered.map(({ entity }, depth) => (depth > 0 && entity === 0 ? -1 : entity));
    const last = before.at(-1) ?? -1;
    this.updateState({ hovered: path.map((entity) => this.world.handle(entity)) });
    const hasMoved = last !== (inside ? target : -1);
    if (hasMoved) this.send('pointerout', last, { related: target });
    for (const entity of [...before].reverse())
      if (!path.includes(entity)) this.send('pointerleave', entity, { related: target });
    if (hasMoved && inside) this.send('pointerover', target, { related: Math.max(0, last) });
    for (const entity of path)
      if (!before.includes(entity)) this.send('pointerenter', entity, { related: Math.max(0, last) });
  }

  #isStillOver(target: Entity): boolean {
    const { hovered } = this.state;
    let link = target;
    for (let depth = hovered.length - 1; depth > 0; depth--) {
      if (link === 0 || hovered[depth].entity !== link) return false;
      link = this.world.entities.hierarchy.parent[link];
    }
    return hovered.length > 0 && link === 0;
  }

  /** What takes no interest in the pointer never stands in its way. It is only a target when the stage is listening. */
  #pick(x: number, y: number): Entity {
    const { world } = this;
    const { version } = world.registry.store(OnStage);
    const { depth } = world.scenes;
    if (version !== this.#stage.version || depth !== this.#stage.depth)
      this.#stage = { version, depth, listens: hasListenerOnPath(world, [0], POINTER_EVENTS) };
    return this.#picker.pick(x, y, true) || (this.#stage.listens ? this.#picker.pick(x, y, false) : 0);
  }
}
