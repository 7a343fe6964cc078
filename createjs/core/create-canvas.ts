/** Uses the page's `createjs.createCanvas` if there is one. Some hosts that are not browsers need that. */
export function createCanvas(width: number, height: number): HTMLCanvasElement {
  const { createjs } = globalThis as { createjs?: { createCanvas?(): HTMLCanvasElement } };
  return Object.assign(createjs?.createCanvas?.() ?? document.createElement('canvas'), { width, height });
}

export const contextOf = (canvas: HTMLCanvasElement): CanvasRenderingContext2D =>
  canvas.getContext('2d') as CanvasRenderingContext2D;

let shared: CanvasRenderingContext2D | undefined;

/** A context for creating gradients and measuring text. Nothing is drawn on it. */
export function sharedContext(): CanvasRenderingContext2D {
  shared ??= contextOf(createCanvas(1, 1));
  return shared;
}
