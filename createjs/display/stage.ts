import { contextOf } from '../core/create-canvas.js';
import { Event } from '../core/event.js';
import type { Rectangle } from '../geometry/rectangle.js';
import { PointerStage } from '../input/pointer-stage.js';
import { DisplayObject } from './display-object.js';

/** The root of a display list. Each call to `update` draws the list on a canvas. */
export class Stage extends PointerStage {
  autoClear = true;
  /** If set, only this part of the canvas is cleared and drawn. */
  drawRect: Rectangle | null = null;
  /** Rounds the offset from the parent to whole pixels, for objects that have `snapToPixel` set. */
  snapToPixelEnabled = false;
  tickOnUpdate = true;
  /** @internal */
  declare _$isStage: boolean;

  /** Ticks, and then draws between the `drawstart` and `drawend` events. `props` is copied onto the tick event. */
  update(props?: object): void {
    if (!this.canvas) return;
    if (this.tickOnUpdate) this.tick(props);
    if (this.dispatchEvent('drawstart', false, true) === false) return;
    DisplayObject._snapToPixelEnabled = this.snapToPixelEnabled;
    this._$render();
    this.dispatchEvent('drawend');
  }

  /** Advances every sprite and movie clip, and dispatches `tick` from the leaves up, between `tickstart` and `tickend`. */
  tick(props?: object): void {
    if (!this.tickEnabled || this.dispatchEvent('tickstart', false, true) === false) return;
    this._tick(Object.assign(new Event('tick'), props));
    this.dispatchEvent('tickend');
  }

  /** Allows the stage itself to be added as a `Ticker` listener. */
  handleEvent(event: Event): void {
    if (event.type === 'tick') this.update(event);
  }

  clear(): void {
    if (!this.canvas) return;
    const context = contextOf(this.canvas);
    context.setTransform(1, 0, 0, 1, 0, 0);
    context.clearRect(0, 0, this.canvas.width + 1, this.canvas.height + 1);
  }

  toDataURL(backgroundColor?: string | null, mimeType?: string): string {
    if (!backgroundColor) return this.canvas.toDataURL(mimeType);
    const { width, height } = this.canvas;
    const context = contextOf(this.canvas.cloneNode() as HTMLCanvasElement);
    context.fillStyle = backgroundColor;
    context.fillRect(0, 0, width, height);
    context.drawImage(this.canvas, 0, 0);
    return context.canvas.toDataURL(mimeType);
  }

  override clone(): never {
    throw 'Stage cannot be cloned.';
  }

  override toString(): string {
    return `[Stage (name=${this.name})]`;
  }

  /** @internal */
  _$render(): void {
    const { drawRect, canvas } = this;
    const { x, y, width, height } = drawRect || { x: 0, y: 0, width: canvas.width + 1, height: canvas.height + 1 };
    const context = contextOf(canvas);
    context.setTransform(1, 0, 0, 1, 0, 0);
    if (this.autoClear) context.clearRect(x, y, width, height);
    context.save();
    if (drawRect) {
      context.beginPath();
      context.rect(x, y, width, height);
      context.clip();
    }
    this.updateContext(context);
    this.draw(context, false);
    context.restore();
  }

  static {
    Stage.prototype._$isStage = true;
  }
}
