/** The quads from `from` up to `to` are clipped to this rectangle, in whole device pixels. */
export interface Clip {
  from: number;
  to: number;
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export type ClipEdges = Readonly<Pick<Clip, 'left' | 'top' | 'right' | 'bottom'>>;

/**
 * Splits a draw list into ranges, each with a clip rectangle. There is always at least one range. The objects are
 * reused.
 */
export class Clips {
  count = 0;
  readonly #all: Clip[] = [];

  /** The last range has no end, so the caller must limit `to` to the list's count. */
  at(index: number): Readonly<Clip> {
    return this.#all[index];
  }

  add(from: number, left: number, top: number, right: number, bottom: number): void {
    const last = this.count > 0 ? this.#all[this.count - 1] : undefined;
    if (last?.left === left && last.top === top && last.right === right && last.bottom === bottom) return;
    if (last?.from === from) this.count--;
    else if (last) last.to = from;
    this.#all[this.count] ??= { from, to: 0, left, top, right, bottom };
    const clip = this.#all[this.count++];
    clip.from = from;
    clip.to = 0x3fffffff;
    clip.left = left;
    clip.top = top;
    clip.right = right;
    clip.bottom = bottom;
  }

  equals(other: Clips): boolean {
    if (this.count !== other.count) return false;
    for (let index = 0; index < this.count; index++) {
      const clip = this.at(index);
      const { from, left, top, right, bottom } = other.at(index);
      if (
        clip.from !== from ||
        clip.left !== left ||
        clip.top !== top ||
        clip.right !== right ||
        clip.bottom !== bottom
      )
        return false;
    }
    return true;
  }
}

export function coversSurface(
  { left, top, right, bottom }: Readonly<Clip>,
  size: { width: number; height: number },
): boolean {
  return left === 0 && top === 0 && right === size.width && bottom === size.height;
}
