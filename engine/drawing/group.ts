import type { Filter } from '../filters/filter.js';

/** A group's drop shadow, as a renderer receives it. */
export interface GroupShadow {
  /**
   * The offset is measured in the group's local pixels, but along the axes of the render target, so that the shadow
   * does not rotate with the group.
   */
  readonly offsetX: number;
  readonly offsetY: number;
  /** The filters that make the shadow from the group's content. */
  readonly filters: readonly Filter[];
}

/**
 * Graphics that are drawn together as one image. That image is cached while the group is the same object with the same
 * content.
 */
export interface Group {
  readonly kind: 'group';
  readonly filters: readonly Filter[];
  readonly shadow?: GroupShadow;
  /**
   * A mask is not drawn itself. It keeps or cuts out the part that it covers of the earlier content of the enclosing
   * group.
   */
  readonly mask?: 'keep' | 'cut';
}
