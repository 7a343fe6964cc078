import { Event } from '../core/event.js';
import type { DisplayObject } from '../display/display-object.js';

/** The `pointerID` of the mouse. */
export const MOUSE = -1;

/** A mouse or touch event. Positions are in canvas coordinates. */
export class MouseEvent extends Event {
  declare target: DisplayObject;
  declare currentTarget: DisplayObject;
  /** The position, clamped to the canvas. */
  stageX: number;
  stageY: number;
  /** The unclamped position. It goes outside the canvas if the stage has `mouseMoveOutside` set. */
  rawX: number;
  rawY: number;
  nativeEvent: UIEvent;
  pointerID: number;
  /** True for the mouse, and for the first finger down. */
  primary: boolean;
  /** The object that the pointer came from or moved to. For the stage's own events, the object under the pointer. */
  relatedTarget: DisplayObject | null | undefined;

  constructor(
    type: string,
    bubbles: boolean,
    cancelable: boolean,
    stageX: number,
    stageY: number,
    nativeEvent?: UIEvent | null,
    pointerID?: number,
    primary?: boolean,
    rawX?: number,
    rawY?: number,
    relatedTarget?: DisplayObject | null,
  ) {
    super(type, bubbles, cancelable);
    this.stageX = stageX;
    this.stageY = stageY;
    this.rawX = rawX ?? stageX;
    this.rawY = rawY ?? stageY;
    this.nativeEvent = nativeEvent as UIEvent;
    this.pointerID = pointerID as number;
    this.primary = !!primary;
    this.relatedTarget = relatedTarget;
  }

  /** The position in the local coordinates of `currentTarget`. */
  get localX(): number {
    return this.currentTarget.globalToLocal(this.rawX, this.rawY).x;
  }

  get localY(): number {
    return this.currentTarget.globalToLocal(this.rawX, this.rawY).y;
  }

  get isTouch(): boolean {
    return this.pointerID !== MOUSE;
  }

  override clone(): MouseEvent {
    const { type, bubbles, cancelable, stageX, stageY, nativeEvent, pointerID, primary, rawX, rawY } = this;
    return new MouseEvent(type, bubbles, cancelable, stageX, stageY, nativeEvent, pointerID, primary, rawX, rawY);
  }

  override toString(): string {
    return `[MouseEvent (type=${this.type} stageX=${this.stageX} stageY=${this.stageY})]`;
  }
}
