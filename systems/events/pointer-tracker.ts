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

/** Tracks one pointer: updates its state in the world, finds the entity under it and dispatches its events. */
export class PointerTracker {
  readonly world: InternalWorld;
  readonly #id: number;
  readonly #picker: Picker;
  #stageCache = { version: -1, depth: 0, listens: false };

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

  /** The entity under the pointer, or 0 for the stage. */
  get target(): Entity {
    return this.state.hovered.at(-1)?.entity ?? 0;
  }

  updateState(changes: Partial<PointerState>): void {
    const record = this.world.single(Pointers);
    record.all = Object.assign([...record.all], { [this.#id]: { ...this.state, ...changes } });
  }

  /**
   * Dispatches a pointer event. Returns false if a listener prevented it, or if the target is despawned or is a
   * disabled button.
   */
  send(type: (typeof POINTER_EVENTS)[number], target: Entity, fields: PointerEventFields = {}): boolean {
    const { world } = this;
    const { id: pointer, x, y, touch } = this.state;
    // A button that becomes disabled under the pointer must still get `pointerout` and `pointerleave`.
    const isExitEvent = type === 'pointerout' || type === 'pointerleave';
    if ((target !== 0 && !world.isAlive(target)) || (isDisabled(world, target) && !isExitEvent)) return false;
    const event = new EntityPointerEvent(world, type, target, { pointer, x, y, touch, ...fields });
    return dispatch(world, event, type !== 'pointerenter' && type !== 'pointerleave');
  }

  /** Picks the entity under the pointer, and dispatches the out, leave, over and enter events if that has changed. */
  updateHover(): void {
    const { x, y, inside, hovered } = this.state;
    const target = inside ? this.#pick(x, y) : 0;
    if (inside ? this.#isStillOver(target) : hovered.length === 0) return;

    const path = inside ? pathTo(this.world, target) : [];
    // The handle of a despawned entity reads 0, which also means the stage. Use -1 to tell the two apart.
    const previousPath = hovered.map(({ entity }, depth) => (depth > 0 && entity === 0 ? -1 : entity));
    const previousTarget = previousPath.at(-1) ?? -1;
    this.updateState({ hovered: path.map((entity) => this.world.handle(entity)) });
    const hasTargetChanged = previousTarget !== (inside ? target : -1);
    if (hasTargetChanged) this.send('pointerout', previousTarget, { related: target });
    for (const entity of [...previousPath].reverse())
      if (!path.includes(entity)) this.send('pointerleave', entity, { related: target });
    if (hasTargetChanged && inside) this.send('pointerover', target, { related: Math.max(0, previousTarget) });
    for (const entity of path)
      if (!previousPath.includes(entity)) this.send('pointerenter', entity, { related: Math.max(0, previousTarget) });
  }

  #isStillOver(target: Entity): boolean {
    const { hovered } = this.state;
    let ancestor = target;
    for (let depth = hovered.length - 1; depth > 0; depth--) {
      if (ancestor === 0 || hovered[depth].entity !== ancestor) return false;
      ancestor = this.world.entities.hierarchy.parent[ancestor];
    }
    return hovered.length > 0 && ancestor === 0;
  }

  /**
   * Non-interactive entities never block the pointer. Such an entity becomes the target only if no interactive entity
   * is hit and the stage has a pointer listener.
   */
  #pick(x: number, y: number): Entity {
    const { world } = this;
    const { version } = world.registry.store(OnStage);
    const { depth } = world.scenes;
    if (version !== this.#stageCache.version || depth !== this.#stageCache.depth)
      this.#stageCache = { version, depth, listens: hasListenerOnPath(world, [0], POINTER_EVENTS) };
    return this.#picker.pick(x, y, true) || (this.#stageCache.listens ? this.#picker.pick(x, y, false) : 0);
  }
}
