import { Classic } from '../core/classic.js';

/** A drop shadow. Its offsets and blur are in canvas pixels, and ignore the object's transform. */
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
