import { Classic } from '../core/classic.js';
import type { Shadow } from '../display/shadow.js';
import { Matrix2D } from './matrix-2d.js';

type DisplayPropsArguments = [
  visible?: boolean,
  alpha?: number,
  shadow?: Shadow | null,
  compositeOperation?: string | null,
  matrix?: Matrix2D | null,
];

/** The combined display properties of an object and its ancestors. */
export class DisplayProps extends Classic {
  declare visible: boolean;
  declare alpha: number;
  declare shadow?: Shadow | null;
  declare compositeOperation?: string | null;
  declare matrix: Matrix2D;

  constructor(...values: DisplayPropsArguments) {
    super();
    this.setValues(...values);
  }

  setValues(...[visible, alpha, shadow, compositeOperation, matrix]: DisplayPropsArguments): this {
    this.visible = !!(visible ?? true);
    this.alpha = alpha ?? 1;
    this.shadow = shadow;
    this.compositeOperation = compositeOperation;
    this.matrix = matrix || this.matrix?.identity() || new Matrix2D();
    return this;
  }

  /** Combines these properties with a child's. */
  append(...[visible, alpha, shadow, compositeOperation, matrix]: DisplayPropsArguments): this {
    this.visible &&= visible as boolean;
    this.alpha *= alpha as number;
    this.shadow = shadow || this.shadow;
    this.compositeOperation = compositeOperation || this.compositeOperation;
    if (matrix) this.matrix.appendMatrix(matrix);
    return this;
  }

  /** Combines these properties with a parent's. */
  prepend(...[visible, alpha, shadow, compositeOperation, matrix]: DisplayPropsArguments): this {
    this.visible &&= visible as boolean;
    this.alpha *= alpha as number;
    this.shadow ||= shadow;
    this.compositeOperation ||= compositeOperation;
    if (matrix) this.matrix.prependMatrix(matrix);
    return this;
  }

  identity(): this {
    return this.setValues(true, 1, null, null);
  }

  clone(): DisplayProps {
    return new DisplayProps(this.visible, this.alpha, this.shadow, this.compositeOperation, this.matrix.clone());
  }
}
