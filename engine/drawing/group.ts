import type { Filter } from '../filters/filter.js';

export interface GroupShadow {
  /** In the group's own pixels, but along the axes of what it is drawn on, so that the light does not turn with it. */
  readonly offsetX: number;
  readonly offsetY: number;
  /** These make the shadow from the group's content. */
  readonly filters: readonly Filter[];
}

/** Things that are drawn as one picture. While it is the same object with the same content, that picture is kept. */
export interface Group {
  readonly kind: 'group';
  readonly filters: readonly Filter[];
  readonly shadow?: GroupShadow;
  /** A mask is not shown. Of what came before it in the enclosing group, it keeps or cuts out what it covers. */
  readonly mask?: 'keep' | 'cut';
}
