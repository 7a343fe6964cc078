import type { Filter } from '../filters/filter.js';
import type { Rectangle } from '../geometry/box.js';
import type { Texture } from './texture.js';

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
  /** @internal As for a group. */
  readonly cacheKey: object;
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
  /** @internal Stays the same when an entity's group is replaced, so that the new group can reuse the old render target. */
  readonly cacheKey: object;
  /** @internal The textures that the filters read. */
  readonly textures: readonly Texture[];
  /** @internal Whether the group exists only because it has masks. It may then be drawn with no image of its own. */
  readonly isOnlyMasked?: boolean;
  /**
   * @internal Set for a camera's view. Its record maps the unit square to the viewport, and its content is in device
   * pixels. `background` is a stored colour, and `bounds` is what filters get as the bounds of the content. With
   * `extendsEdges`, the filters' padding repeats the outermost pixels inside those bounds.
   */
  readonly view?: { readonly background: number; readonly bounds?: Rectangle; readonly extendsEdges?: boolean };
}
