import { DisplayObject } from '../display/display-object.js';
import { Graphics } from './graphics.js';

/** Shows a `Graphics`. A shape has no bounds unless you call `setBounds`. */
export class Shape extends DisplayObject {
  graphics: Graphics;

  constructor(graphics?: Graphics | null) {
    super();
    this.graphics = graphics || new Graphics();
  }

  override isVisible(): boolean {
    return super.isVisible() && !!(this.cacheCanvas || (this.graphics && !this.graphics.isEmpty()));
  }

  override draw(context: CanvasRenderingContext2D, ignoreCache?: boolean): boolean {
    if (!super.draw(context, ignoreCache)) this.graphics.draw(context, this);
    return true;
  }

  /** The clone shares this shape's graphics, unless `recursive` is true. */
  override clone(recursive?: boolean): Shape {
    return this._cloneProps(new Shape(recursive && this.graphics ? this.graphics.clone() : this.graphics));
  }

  override toString(): string {
    return `[Shape (name=${this.name})]`;
  }

  static {
    // A shape has no `_$imageRegion`, so it is batched only while it is cached.
    Shape.prototype._$builtInDraw = Shape.prototype.draw;
  }
}
