import { Classic } from '../core/classic.js';

/** A canvas's shadow. Its sizes are in the canvas's pixels, whatever the object's transform. */
export class Shadow extends Classic {
  static readonly identity: Shadow = new Shadow('transparent');

  color: string;
  offsetX: number;
  offsetY: number;
  blur: number;

  constructor(color?: string, offsetX?: number, offsetY?: number, blur?: number) {
    super();
    this.color = color || 'black';
    this.offsetX = offsetX || 0;
    this.offsetY = offsetY || 0;
    this.blur = blur || 0;
  }

  clone(): Shadow {
    return new Shadow(this.color, this.offsetX, this.offsetY, this.blur);
  }

  override toString(): string {
    return '[Shadow]';
  }
}
