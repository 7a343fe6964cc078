import { Container } from '../display/container.js';

export class PointerStage extends Container {
  canvas: HTMLCanvasElement;

  constructor(canvas?: HTMLCanvasElement | string | null) {
    super();
    this.canvas = (typeof canvas === 'string' ? document.getElementById(canvas) : canvas) as HTMLCanvasElement;
  }
}
