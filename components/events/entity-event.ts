import type { Entity } from '../../engine/ecs/fields.js';
import type { Sound } from '../../engine/sound.js';
import type { World } from '../../engine/world.js';
import { screenToLocal } from '../coordinates.js';

/** Something that has happened to an entity. It goes down from the stage to its target, and may then bubble back up. */
export class EntityEvent<Detail = undefined> {
  readonly type: string;
  /** 0 is the stage. */
  readonly target: Entity;
  readonly detail: Detail;
  /** The entity whose listener is being called. */
  currentTarget: Entity = 0;
  phase: 'capture' | 'target' | 'bubble' = 'capture';
  defaultPrevented = false;
  /** @internal */
  stopped: 'no' | 'after this entity' | 'now' = 'no';

  /** @internal */
  constructor(type: string, target: Entity, detail: Detail) {
    this.type = type;
    this.target = target;
    this.detail = detail;
  }

  /** Lets this entity's other listeners hear it, but no other entity's. */
  stopPropagation(): void {
    if (this.stopped === 'no') this.stopped = 'after this entity';
  }

  stopImmediatePropagation(): void {
    this.stopped = 'now';
  }

  /** Keeps a press from starting a drag, a drag from moving a `Draggable`, or a click from setting `Button.clicked`. */
  preventDefault(): void {
    this.defaultPrevented = true;
  }
}

/** What a pointer event says besides its type and target. */
export type PointerEventFields = Partial<
  Pick<EntityPointerEvent, 'x' | 'y' | 'pointer' | 'touch' | 'button' | 'deltaX' | 'deltaY' | 'related' | 'cancelled'>
>;

/** What the listener of a pointer event is given. */
export class EntityPointerEvent extends EntityEvent {
  /** On the screen, in the game's pixels. */
  readonly x: number = 0;
  readonly y: number = 0;
  /** 0 for the mouse, the pen or the first finger, from 1 for other fingers, and -1 for a click by the keyboard. */
  readonly pointer: number = -1;
  readonly touch: boolean = false;
  /** `'Pointer'`, `'PointerRight'` or `'PointerMiddle'`, for a press or a release. */
  readonly button: string = '';
  /** In pixels: how far the wheel has turned, or the pointer has come since the last move or drag event. */
  readonly deltaX: number = 0;
  readonly deltaY: number = 0;
  /** For over, out, enter and leave, the target on the other side of the change. For a release, what it is over. */
  readonly related: Entity = 0;
  /** Whether a drag or a press ended because the system took the pointer away. */
  readonly cancelled: boolean = false;
  readonly #world: World;

  /** @internal */
  constructor(world: World, type: string, target: Entity, facts: PointerEventFields) {
    super(type, target, undefined);
    this.#world = world;
    Object.assign(this, facts);
  }

  /** In the world, through the camera that it is over. */
  get worldX(): number {
    return screenToLocal(this.#world, 0, this.x, this.y).x;
  }

  get worldY(): number {
    return screenToLocal(this.#world, 0, this.x, this.y).y;
  }

  /** In the pixels of `currentTarget`. */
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
  /** It has been given a parent. */
  added: EntityEvent<{ readonly parent: Entity }>;
  /** It has left a parent, or is about to be despawned. */
  removed: EntityEvent<{ readonly parent: Entity; readonly despawned: boolean }>;
  /** Its `Animation` has played to a frame. */
  animationframe: EntityEvent<{ readonly name: string; readonly frame: number }>;
  /** Its `Animation` has played to the end. `next` is the same name for a loop, and undefined if it now rests. */
  animationend: EntityEvent<{ readonly name: string; readonly next: string | undefined }>;
  /** Its `Body` has met another, or a layer of tiles. The normal points from the other towards it. */
  contactbegin: EntityEvent<{
    readonly other: Entity;
    readonly normalX: number;
    readonly normalY: number;
    readonly sensor: boolean;
  }>;
  /** They have parted. `other` is 0 if it has been despawned. */
  contactend: EntityEvent<{ readonly other: Entity }>;
  /** A voice's delay is over. A voice's events bubble by way of its owner. */
  soundstart: EntityEvent<{ readonly sound: Sound }>;
  /** It has begun another lap. */
  soundloop: EntityEvent<{ readonly sound: Sound }>;
  /** It has played to its end. */
  soundend: EntityEvent<{ readonly sound: Sound }>;
  /** Its sound's limit has ended it. `by` is the voice that took its place, or 0 if it was never let in. */
  soundinterrupt: EntityEvent<{ readonly sound: Sound; readonly by: Entity }>;
}

/** An event of a game's own, made by `defineEvent`. */
export interface EventType<Detail = undefined> {
  readonly name: string;
  readonly bubbles: boolean;
  /** Never set: it carries the type of the detail. */
  readonly detail?: Detail;
}
