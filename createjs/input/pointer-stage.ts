import { Container } from '../display/container.js';
import type { DisplayObject } from '../display/display-object.js';
import { contentBoxOf, type Edges } from './content-box.js';
import { cursorOf, pathFromRoot, sendHoverEvents } from './hover.js';
import { MOUSE, MouseEvent } from './mouse-event.js';

type Native = globalThis.MouseEvent;

/** A stage's state for the mouse or for one finger. */
export interface PointerData {
  x: number;
  y: number;
  rawX?: number;
  rawY?: number;
  inBounds?: boolean;
  down?: boolean;
  /** The object that the pointer was pressed on. */
  target?: DisplayObject | null;
  /** The pointer's latest native event. */
  posEvtObj?: Native;
}

const MAX_HOVER_TESTS_PER_SECOND = 50;

/**
 * The input half of `Stage`, which turns DOM mouse and touch events into display object events. With chained stages,
 * the first stage forwards each event, and `owner` is the stage in front that found an object under the pointer.
 */
export class PointerStage extends Container {
  canvas: HTMLCanvasElement;
  /** The pointer's position in canvas coordinates. */
  mouseX = 0;
  mouseY = 0;
  mouseInBounds = false;
  /** Whether moves outside the canvas are reported. */
  mouseMoveOutside = false;
  /** Stops a press from selecting the page's text. */
  preventSelection = true;
  /** @internal */
  _pointerData: Record<number, PointerData> = {};
  /** @internal */
  _primaryPointerID: number | null = null;
  /** @internal */
  _mouseOverIntervalID: ReturnType<typeof setInterval> | null = null;
  /** @internal */
  _nextStage: PointerStage | null = null;
  /** @internal */
  _prevStage: PointerStage | null = null;
  /** @internal The object under the mouse and its ancestors, starting at the stage. */
  declare _mouseOverTarget?: DisplayObject[];
  /** @internal The position of the last hover test. Pages clear these fields to force another test. */
  declare _mouseOverX?: number;
  /** @internal */
  declare _mouseOverY?: number;
  /** @internal For each DOM event type, the target `t` and the listener `f`. */
  _eventListeners: Record<string, { t: EventTarget; f(event: Native): void }> | null = null;

  constructor(canvas?: HTMLCanvasElement | string | null) {
    super();
    this.canvas = (typeof canvas === 'string' ? document.getElementById(canvas) : canvas) as HTMLCanvasElement;

    this.enableDOMEvents(true);
  }

  /** A stage behind this one, which receives the events that hit no object here. */
  get nextStage(): PointerStage | null {
    return this._nextStage;
  }

  set nextStage(stage: PointerStage | null) {
    if (this._nextStage) this._nextStage._prevStage = null;
    if (stage) stage._prevStage = this;
    this._nextStage = stage;
  }

  /** Tests for hover `frequency` times a second, which the over and out events and `cursor` need. 0 turns it off. */
  enableMouseOver(frequency?: number | null): void {
    if (this._mouseOverIntervalID) {
      clearInterval(this._mouseOverIntervalID);
      this._mouseOverIntervalID = null;
      if (frequency === 0) this._testMouseOver(true);
    }
    const rate = Math.min(frequency ?? 20, MAX_HOVER_TESTS_PER_SECOND);
    if (!(rate <= 0)) this._mouseOverIntervalID = setInterval(() => this._testMouseOver(), 1000 / rate);
  }

  /** Adds or removes the stage's DOM listeners. Remove them before you discard a stage or change its canvas. */
  enableDOMEvents(enable?: boolean | null): void {
    const { canvas } = this;
    const listens = enable ?? true;
    if (listens) {
      if (!canvas || this._eventListeners) return;
      this._eventListeners = {
        mouseup: { t: window, f: (event) => this._handleMouseUp(event) },
        mousemove: { t: window, f: (event) => this._handleMouseMove(event) },
        dblclick: { t: canvas, f: (event) => this._handleDoubleClick(event) },
        mousedown: { t: canvas, f: (event) => this._handleMouseDown(event) },
      };
    }
    for (const [type, { t: target, f: listener }] of Object.entries(this._eventListeners ?? {}))
      target[listens ? 'addEventListener' : 'removeEventListener'](type, listener as EventListener, false);
    if (!listens) this._eventListeners = null;
  }

  /** @internal */
  _getElementRect(element: HTMLElement): Edges {
    return contentBoxOf(element);
  }

  /** @internal */
  _getPointerData(id: number): PointerData {
    this._pointerData[id] ||= { x: 0, y: 0 };
    return this._pointerData[id];
  }

  /** @internal */
  _handleMouseDown(event: Native): void {
    this._handlePointerDown(MOUSE, event, event.pageX, event.pageY);
  }

  /** @internal */
  _handleMouseMove(event: Native): void {
    this._handlePointerMove(MOUSE, event, event.pageX, event.pageY);
  }

  /** @internal */
  _handleMouseUp(event: Native): void {
    this._handlePointerUp(MOUSE, event, false);
  }

  /** @internal */
  _updatePointerPosition(id: number, event: UIEvent, pageX: number, pageY: number): void {
    const { left, top, right, bottom } = this._getElementRect(this.canvas);
    const { width, height } = this.canvas;
    const rawX = (pageX - left) / ((right - left) / width);
    const rawY = (pageY - top) / ((bottom - top) / height);
    const [x, y] = [Math.min(Math.max(rawX, 0), width - 1), Math.min(Math.max(rawY, 0), height - 1)];
    const inBounds = x === rawX && y === rawY;
    const pointer = Object.assign(this._getPointerData(id), { rawX, rawY, inBounds, posEvtObj: event });
    if (inBounds || this.mouseMoveOutside) Object.assign(pointer, { x, y });
    if (id === this._primaryPointerID || id === MOUSE)
      Object.assign(this, { mouseX: pointer.x, mouseY: pointer.y, mouseInBounds: inBounds });
  }

  /** @internal */
  _handlePointerDown(id: number, event: UIEvent, pageX: number, pageY: number, owner?: PointerStage | null): void {
    if (this.preventSelection) event.preventDefault();
    if (this._primaryPointerID === null || id === MOUSE) this._primaryPointerID = id;
    if (pageY !== undefined && pageY !== null) this._updatePointerPosition(id, event, pageX, pageY);
    const pointer = this._getPointerData(id);
    const target = this._$findTarget(pointer, owner);
    if (!owner) pointer.target = target;
    if (pointer.inBounds) {
      this._dispatchMouseEvent(this, 'stagemousedown', false, id, pointer, event, target);
      pointer.down = true;
    }
    this._dispatchMouseEvent(target, 'mousedown', true, id, pointer, event);
    this._nextStage?._handlePointerDown(id, event, pageX, pageY, owner || (target && this));
  }

  /** @internal */
  _handlePointerMove(id: number, event: UIEvent, pageX: number, pageY: number, owner?: PointerStage | null): void {
    if ((this._prevStage && owner === undefined) || !this.canvas) return;
    const pointer = this._getPointerData(id);
    const wasInside = !!pointer.inBounds;
    this._updatePointerPosition(id, event, pageX, pageY);
    if (wasInside || pointer.inBounds || this.mouseMoveOutside) {
      if (id === MOUSE && pointer.inBounds !== wasInside)
        this._dispatchMouseEvent(this, wasInside ? 'mouseleave' : 'mouseenter', false, id, pointer, event);
      this._dispatchMouseEvent(this, 'stagemousemove', false, id, pointer, event);
      this._dispatchMouseEvent(pointer.target, 'pressmove', true, id, pointer, event);
    }
    this._nextStage?._handlePointerMove(id, event, pageX, pageY, null);
  }

  /** @internal `removePointer` is true for a touch, whose id ends with the touch. */
  _handlePointerUp(id: number, event: UIEvent, removePointer: boolean, owner?: PointerStage | null): void {
    if (this._prevStage && owner === undefined) return;
    const pointer = this._getPointerData(id);
    const pressed = pointer.target;
    const target = pressed || this._nextStage ? this._$findTarget(pointer, owner) : null;
    if (pointer.down) this._dispatchMouseEvent(this, 'stagemouseup', false, id, pointer, event, target);
    pointer.down = false;
    if (target === pressed) this._dispatchMouseEvent(pressed, 'click', true, id, pointer, event);
    this._dispatchMouseEvent(pressed, 'pressup', true, id, pointer, event);
    pointer.target = null;
    if (removePointer) delete this._pointerData[id];
    if (removePointer && id === this._primaryPointerID) this._primaryPointerID = null;
    this._nextStage?._handlePointerUp(id, event, removePointer, owner || (target && this));
  }

  /** @internal */
  _handleDoubleClick(event: Native, owner?: PointerStage | null): void {
    const pointer = this._getPointerData(MOUSE);
    const target = this._$findTarget(pointer, owner);
    this._dispatchMouseEvent(target, 'dblclick', true, MOUSE, pointer, event);
    this._nextStage?._handleDoubleClick(event, owner || (target && this));
  }

  /**
   * @internal `pointedAt` is the stage in front whose canvas is under the mouse, and which therefore shows the cursor.
   */
  _testMouseOver(leave?: boolean, owner?: PointerStage | null, pointedAt?: PointerStage): void {
    if (this._prevStage && owner === undefined) return;
    const pointer = this._getPointerData(MOUSE);
    const event = pointer.posEvtObj;
    let target: DisplayObject | null = null;
    let shown = pointedAt;
    if (this._mouseOverIntervalID) {
      // As in the original, objects that move under a stationary mouse are not detected.
      const { mouseX, mouseY } = this;
      if (!leave && this.mouseInBounds && mouseX === this._mouseOverX && mouseY === this._mouseOverY) return;
      if (event?.target === this.canvas) shown ||= this;
      if (!owner && (leave || (this.mouseInBounds && shown))) {
        target = this._getObjectsUnderPoint(mouseX, mouseY, null, true);
        this._mouseOverX = mouseX;
        this._mouseOverY = mouseY;
      }
      const [before, after] = [this._mouseOverTarget ?? [], pathFromRoot(target)];
      this._mouseOverTarget = after;
      this.canvas.style.cursor = cursorOf(after);
      if (!owner && pointedAt) pointedAt.canvas.style.cursor = cursorOf(after);
      sendHoverEvents(before, after, (object, type, bubbles, related) =>
        this._dispatchMouseEvent(object, type, bubbles, MOUSE, pointer, event, related),
      );
    }
    this._nextStage?._testMouseOver(leave, owner || (target && this), shown);
  }

  /** @internal */
  _$findTarget({ x, y }: PointerData, owner?: PointerStage | null): DisplayObject | null {
    return owner ? null : this._getObjectsUnderPoint(x, y, null, true);
  }

  /** @internal */
  _dispatchMouseEvent(
    target: DisplayObject | null | undefined,
    type: string,
    bubbles: boolean,
    id: number,
    { x, y, rawX, rawY }: PointerData,
    event?: UIEvent,
    related?: DisplayObject | null,
  ): void {
    const isPrimary = id === this._primaryPointerID || id === MOUSE;
    if (target && (bubbles || target.hasEventListener(type)))
      target.dispatchEvent(new MouseEvent(type, bubbles, false, x, y, event, id, isPrimary, rawX, rawY, related));
  }
}
