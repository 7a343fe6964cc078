import type { Event } from '../core/event.js';
import type { DisplayProps } from '../geometry/display-props.js';
import { DisplayObject } from './display-object.js';
import type { Stage } from './stage.js';

const truncateToFourDecimals = (value: number): number => Math.trunc(value * 10_000) / 10_000;

/**
 * Moves, fades and hides an HTML element as if it were on the stage. The element keeps its place in the document, above
 * or below the whole canvas, and receives its own mouse events.
 */
export class DOMElement extends DisplayObject {
  htmlElement: HTMLElement;
  /** @internal The properties that were last written to the element. */
  _oldProps: DisplayProps | null = null;
  /** @internal */
  _oldStage: Stage | null = null;
  /** @internal */
  _drawAction: ((event: Event) => void) | null = null;

  constructor(elementOrId: HTMLElement | string) {
    super();
    this.mouseEnabled = false;
    this.htmlElement = (
      typeof elementOrId === 'string' ? document.getElementById(elementOrId) : elementOrId
    ) as HTMLElement;
    Object.assign(this.htmlElement.style, { position: 'absolute', transformOrigin: '0% 0%' });
  }

  override isVisible(): boolean {
    return this.htmlElement !== null && this.htmlElement !== undefined;
  }

  override draw(_context: CanvasRenderingContext2D, _ignoreCache?: boolean): boolean {
    return true;
  }

  override clone(): never {
    throw 'DOMElement cannot be cloned.';
  }

  override toString(): string {
    return `[DOMElement (name=${this.name})]`;
  }

  /** @internal */
  override _tick(event: Event): void {
    const { stage } = this;
    if (stage && stage !== this._oldStage) {
      if (this._drawAction) this._oldStage?.off('drawend', this._drawAction);
      this._drawAction = stage.on('drawend', this._handleDrawEnd, this);
      this._oldStage = stage;
    }
    super._tick(event);
  }

  /** @internal */
  _handleDrawEnd(): void {
    const style = this.htmlElement?.style;
    if (!style) return;
    const props = this.getConcatenatedDisplayProps(this._props);
    style.visibility = props.visible ? 'visible' : 'hidden';
    if (!props.visible) return;
    // Styles are written only when they change, so a style that the page has set lasts until then.
    const { a, b, c, d, tx, ty } = props.matrix;
    if (!this._oldProps?.matrix.equals(props.matrix))
      style.transform = `matrix(${[a, b, c, d].map(truncateToFourDecimals)},${(tx + 0.5) | 0},${(ty + 0.5) | 0})`;
    if ((this._oldProps?.alpha ?? 1) !== props.alpha) style.opacity = `${truncateToFourDecimals(props.alpha)}`;
    this._oldProps = props.clone();
  }

  static {
    // An element has no pixels on the canvas, so these methods do nothing.
    for (const name of 'cache uncache updateCache hitTest localToGlobal globalToLocal localToLocal'.split(' '))
      Reflect.set(DOMElement.prototype, name, () => {});
  }
}
