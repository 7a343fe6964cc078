import type { Container } from '../display/container.js';

export function drawChildren(context: CanvasRenderingContext2D, container: Container): void {
  for (const child of container.children.slice()) {
    if (!child.isVisible()) continue;
    context.save();
    child.updateContext(context);
    child.draw(context);
    context.restore();
  }
}
