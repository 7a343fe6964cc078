import type { Affine } from '../geometry/affine.js';
import type { Rectangle } from '../geometry/box.js';

/** Describes an entity to the overlay. The object is reused for the next entity. */
export interface OverlayItem {
  /** Unique to the entity, even if its index is reused. */
  id: number;
  entity: number;
  /** The matrix from the entity's local pixels to device pixels. */
  readonly matrix: Affine;
  alpha: number;
}

/** The HTML elements that represent entities in a page. An element that is not updated in a frame is hidden. */
export interface DomOverlay {
  /** Positions an element, or the first match of a selector, at an entity. */
  follow(item: OverlayItem, element: object | string, anchorX: number, anchorY: number): void;
  /** Describes a graphic to screen readers. The role `'button'` makes it focusable with the Tab key. */
  describe(item: OverlayItem, box: Rectangle, role: string, label: string, disabled: boolean): void;
}
