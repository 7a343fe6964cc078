import { DisplayObject } from '../display/display-object.js';
import { Graphics } from './graphics.js';

/** Shows a `Graphics`. It has no bounds unless it is given some. */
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

  /** The copy shares its graphics, unless it is `recursive`. */
  override clone(recursive?: boolean): Shape {
    return this._cloneProps(new Shape(recursive && this.graphics ? this.graphics.clone() : this.graphics));
  }

  override toString(): string {
    return `[Shape (name=${this.name})]`;
  }

  static {
    // It has no `_$imageRegion`, so this counts only while it is cached.
    Shape.prototype._$builtInDraw = Shape.prototype.draw;
  }
}
