import type { Affine, Rectangle } from '../geometry/box.js';

/** An entity, as the page is told of it. The object is used again for the next. */
export interface OverlayItem {
  /** Never the same for two entities. */
  id: number;
  entity: number;
  /** From its own pixels to device pixels. */
  readonly matrix: Affine;
  alpha: number;
}

/** The elements that stand for entities in a page. One that a frame does not mention is hidden. */
export interface DomOverlay {
  /** Puts one of the page's own elements, or the first that a selector finds, where an entity is. */
  follow(item: OverlayItem, element: object | string, anchorX: number, anchorY: number): void;
  /** Tells screen readers of a graphic. The role `'button'` makes it a stop for the Tab key. */
  describe(item: OverlayItem, box: Rectangle, role: string, label: string, disabled: boolean): void;
}
