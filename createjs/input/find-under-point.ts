import type { Container } from '../display/container.js';
import type { DisplayObject } from '../display/display-object.js';
import { builtInImageRegionOf } from '../drawing/batchable-images.js';
import { Matrix2D } from '../geometry/matrix-2d.js';
import { coversOrigin } from './pixel-hit-test.js';

export interface Search {
  /** In canvas coordinates. */
  readonly x: number;
  readonly y: number;
  /** If given, every hit is appended to this array, and the search returns null. */
  readonly all?: DisplayObject[] | null;
  /** Whether to respect `mouseEnabled`, `mouseChildren` and mouse listeners. */
  readonly isMouse?: boolean;
}

/** Whether a point in canvas coordinates is inside an object's mask. True if the object has no mask. */
export function isInMask({ mask, parent }: DisplayObject, x: number, y: number): boolean {
  const graphics = mask?.graphics;
  if (!graphics || graphics.isEmpty()) return true;
  const matrix = mask.getMatrix();
  if (parent) matrix.prependMatrix(parent.getConcatenatedMatrix());
  const draw = (context: CanvasRenderingContext2D): void => {
    graphics.drawAsPath(context);
    context.fill();
  };
  return coversOrigin({ draw }, matrix.prepend(1, 0, 0, 1, -x, -y));
}

const inverse = new Matrix2D();

/**
 * A bounds check that rejects most images without drawing them. The tested pixel has its corner at the origin, and the
 * check allows one more pixel of margin.
 */
function isClearlyMissed(object: DisplayObject, matrix: Matrix2D): boolean {
  const region = builtInImageRegionOf(object);
  if (!region?.width) return false;
  const { a, b, c, d, tx, ty } = inverse.copy(matrix).invert();
  const { x, y, width, height } = region;
  return (
    Math.abs(tx - x - width / 2) > Math.abs(width / 2) + 2 * (Math.abs(a) + Math.abs(c)) ||
    Math.abs(ty - y - height / 2) > Math.abs(height / 2) + 2 * (Math.abs(b) + Math.abs(d))
  );
}

function isHit(object: DisplayObject, { x, y }: Search): boolean {
  const { hitArea } = object;
  const { matrix, alpha } = object.getConcatenatedDisplayProps(object._props);
  if (hitArea) matrix.appendMatrix(hitArea.getMatrix());
  matrix.prepend(1, 0, 0, 1, -x, -y);
  return (
    !isClearlyMissed(hitArea || object, matrix) &&
    coversOrigin(hitArea || object, matrix, hitArea ? hitArea.alpha : alpha)
  );
}

/** Searches a container's descendants from front to back for the object under a point. */
export function findUnderPoint(
  container: Container,
  search: Search,
  hasListeningAncestor: boolean | undefined,
  depth: number,
): DisplayObject | null {
  const { x, y, all, isMouse } = search;
  if (depth === 0 && !container._testMask(container, x, y)) return null;
  const needsListener = isMouse && !hasListeningAncestor && !container._hasMouseEventListener();
  const { children } = container;
  for (let index = children.length - 1; index >= 0; index--) {
    const child = children[index] as Container;
    if (!child.visible || (isMouse && !child.mouseEnabled)) continue;
    if (!child.hitArea && !(child.isVisible() && container._testMask(child, x, y))) continue;
    let found: DisplayObject | null = null;
    if (child._getObjectsUnderPoint !== undefined && !child.hitArea)
      found = child._getObjectsUnderPoint(x, y, all, isMouse, !needsListener, depth + 1);
    else if ((!needsListener || child._hasMouseEventListener()) && isHit(child, search)) {
      all?.push(child);
      found = child;
    }
    if (found && !all) return isMouse && !container.mouseChildren ? container : found;
  }
  return null;
}
