import type { Entity } from '../../engine/ecs/fields.js';
import type { Sound } from '../../engine/sound.js';
import type { World } from '../../engine/world.js';
import { screenToLocal } from '../coordinates.js';

/** An event on an entity. It travels from the stage down to its target (capture), and may then bubble back up. */
export class EntityEvent<Detail = undefined> {
  readonly type: string;
  /** The entity that the event happened to. 0 is the stage. */
  readonly target: Entity;
  readonly detail: Detail;
  /** The entity whose listener is being called. */
  currentTarget: Entity = 0;
  phase: 'capture' | 'target' | 'bubble' = 'capture';
  defaultPrevented = false;
  /** @internal */
  stopped: 'no' | 'after this entity' | 'immediately' = 'no';

  /** @internal */
  constructor(type: string, target: Entity, detail: Detail) {
    this.type = type;
    this.target = target;
    this.detail = detail;
  }

  /** Stops the event from reaching other entities. The current entity's remaining listeners still run. */
  stopPropagation(): void {
    if (this.stopped === 'no') this.stopped = 'after this entity';
  }

  /** Stops the event from reaching any further listener, including those of the current entity. */
  stopImmediatePropagation(): void {
    this.stopped = 'immediately';
  }

  /**
   * Prevents a press from starting a drag, a drag from moving a `Draggable`, or a click from setting `Button.clicked`.
   */
  preventDefault(): void {
    this.defaultPrevented = true;
  }
}

/** The fields of a pointer event, other than its type and target. */
export type PointerEventFields = Partial<
  Pick<EntityPointerEvent, 'x' | 'y' | 'pointer' | 'touch' | 'button' | 'deltaX' | 'deltaY' | 'related' | 'cancelled'>
>;

/** The event that a pointer listener receives. */
export class EntityPointerEvent extends EntityEvent {
  /** The pointer's position on the screen, in game pixels. */
  readonly x: number = 0;
  readonly y: number = 0;
  /**
   * The pointer's id: 0 for the mouse, pen or first finger, 1 and up for other fingers, and -1 for a keyboard click.
   */
  readonly pointer: number = -1;
  readonly touch: boolean = false;
  /** `'Pointer'`, `'PointerRight'` or `'PointerMiddle'`, for a press or a release. */
  readonly button: string = '';
  /** How far the wheel scrolled, or how far the pointer moved since the last move or drag event, in pixels. */
  readonly deltaX: number = 0;
  readonly deltaY: number = 0;
  /**
   * For over, out, enter and leave events, the entity that the pointer came from or went to. For `release`, the entity
   * under the pointer.
   */
  readonly related: Entity = 0;
  /** Whether a drag or press ended because it was cancelled, for example by the browser or the operating system. */
  readonly cancelled: boolean = false;
  readonly #world: World;

  /** @internal */
  constructor(world: World, type: string, target: Entity, fields: PointerEventFields) {
    super(type, target, undefined);
    this.#world = world;
    Object.assign(this, fields);
  }

  /** The pointer's position in world space, seen through the camera under the pointer. */
  get worldX(): number {
    return screenToLocal(this.#world, 0, this.x, this.y).x;
  }

  get worldY(): number {
    return screenToLocal(this.#world, 0, this.x, this.y).y;
  }

  /** The pointer's position in the local space of `currentTarget`. */
  get localX(): number {
    return screenToLocal(this.#world, this.currentTarget, this.x, this.y).x;
  }

  get localY(): number {
    return screenToLocal(this.#world, this.currentTarget, this.x, this.y).y;
  }
}

export const POINTER_EVENTS = [
  'pointerdown',
  'pointerup',
  'pointermove',
  'pointercancel',
  'pointerover',
  'pointerout',
  'pointerenter',
  'pointerleave',
  'release',
  'click',
  'dblclick',
  'wheel',
  'dragstart',
  'drag',
  'dragend',
] as const;

export const SOUND_EVENTS = ['soundstart', 'soundloop', 'soundend', 'soundinterrupt'] as const;

/** The built-in events, by name. */
export interface EntityEvents extends Record<(typeof POINTER_EVENTS)[number], EntityPointerEvent> {
  /** The entity was added to a parent. */
  added: EntityEvent<{ readonly parent: Entity }>;
  /** The entity was removed from a parent, or is about to be despawned. */
  removed: EntityEvent<{ readonly parent: Entity; readonly despawned: boolean }>;
  /** The entity's `Animation` reached a frame. */
  animationframe: EntityEvent<{ readonly name: string; readonly frame: number }>;
  /**
   * The entity's `Animation` reached its end. `next` is the same name for a loop, and undefined if playback stopped.
   */
  animationend: EntityEvent<{ readonly name: string; readonly next: string | undefined }>;
  /** The entity's `Body` began to touch another body or a tile layer. The normal points from `other` to the entity. */
  contactbegin: EntityEvent<{
    readonly other: Entity;
    readonly normalX: number;
    readonly normalY: number;
    readonly sensor: boolean;
  }>;
  /** The two bodies stopped touching. `other` is 0 if it was despawned. */
  contactend: EntityEvent<{ readonly other: Entity }>;
  /** A voice started to play, after any delay. A voice's events bubble through the entity that owns it. */
  soundstart: EntityEvent<{ readonly sound: Sound }>;
  /** A looping voice started its next iteration. */
  soundloop: EntityEvent<{ readonly sound: Sound }>;
  /** A voice played to its end. */
  soundend: EntityEvent<{ readonly sound: Sound }>;
  /** The sound's voice limit stopped a voice. `by` is the voice that replaced it, or 0 if it never started. */
  soundinterrupt: EntityEvent<{ readonly sound: Sound; readonly by: Entity }>;
}

/** A custom event type, created by `defineEvent`. */
export interface EventType<Detail = undefined> {
  readonly name: string;
  readonly bubbles: boolean;
  /** Never set at run time. It only carries the type of the event's detail. */
  readonly detail?: Detail;
}
