export const MISS = 0;
export const HIT = 1;
export const INSIDE = 2;
export type Outcome = typeof MISS | typeof HIT | typeof INSIDE;

/** A normal counts for a side if it is within about 45 degrees of it. */
export const STEEP = 0.7;

/**
 * All the geometry of collision: a point against a box with rounded corners that lies about the origin. Boxes and
 * circles are such shapes, and two of them meet when the middle of one meets their sum.
 * Numbers go in and out by fields, since V8 allocates a fraction that crosses a call which it has not inlined.
 */
export class Probe {
  x = 0.5;
  y = 0.5;
  moveX = 0.5;
  moveY = 0.5;
  /** Of the box before `radius` is added all round. */
  halfWidth = 0.5;
  halfHeight = 0.5;
  radius = 0.5;
  /** A gap or an overlap of no more than this is a touch. It absorbs the rounding of places to 32 bits. */
  skin = 0.5;

  /** Out of the shape. */
  normalX = 0.5;
  normalY = 0.5;
  /** From `measure`. It is negative inside. */
  gap = 0.5;
  /** From `sweep`, as a share of the move. */
  time = 0.5;
  /** For those who answer a hit: how fast the two were closing, and the share of that which comes back. */
  speed = 0.5;
  bounce = 0.5;

  /** Finds the gap and the shortest way out. Returns whether they touch, which boxes that are corner to corner do not. */
  measure(): boolean {
    const { x, y, radius, skin } = this;
    const pastX = Math.abs(x) - this.halfWidth;
    const pastY = Math.abs(y) - this.halfHeight;
    if (pastX > 0 && pastY > 0) {
      const distance = Math.sqrt(pastX * pastX + pastY * pastY);
      this.normalX = (x < 0 ? -pastX : pastX) / distance;
      this.normalY = (y < 0 ? -pastY : pastY) / distance;
      this.gap = distance - radius;
    } else {
      const isSide = pastX > pastY;
      this.normalX = isSide ? (x < 0 ? -1 : 1) : 0;
      this.normalY = isSide ? 0 : y > 0 ? 1 : -1;
      this.gap = (isSide ? pastX : pastY) - radius;
    }
    return this.gap <= skin && (radius > 0 || Math.min(pastX, pastY) < -skin);
  }

  /**
   * Finds where the move first goes deeper than the skin. So sliding along a surface is no hit, and the joins in a
   * row of boxes are none either. From inside, the time is 0 and the normal is the shortest way out.
   */
  sweep(): Outcome {
    const { x, y, moveX, moveY } = this;
    const reachX = this.halfWidth + this.radius - this.skin;
    const reachY = this.halfHeight + this.radius - this.skin;
    if ((moveX === 0 && Math.abs(x) > reachX) || (moveY === 0 && Math.abs(y) > reachY)) return MISS;
    const nearX = moveX > 0 ? -reachX : reachX;
    const nearY = moveY > 0 ? -reachY : reachY;
    const enterX = moveX === 0 ? -Infinity : (nearX - x) / moveX;
    const enterY = moveY === 0 ? -Infinity : (nearY - y) / moveY;
    const enter = Math.max(enterX, enterY);
    const leaveX = moveX === 0 ? Infinity : (-nearX - x) / moveX;
    const leave = Math.min(leaveX, moveY === 0 ? Infinity : (-nearY - y) / moveY);
    if (!(enter <= 1 && enter <= leave && leave > 0)) return MISS;

    this.time = Math.max(enter, 0);
    const isByCorner =
      this.radius > 0 &&
      Math.abs(x + moveX * this.time) >= this.halfWidth &&
      Math.abs(y + moveY * this.time) >= this.halfHeight;
    if (isByCorner) return this.#sweepCorner();
    if (enter < 0) return this.#startInside();
    this.normalX = enterX > enterY ? (moveX > 0 ? -1 : 1) : 0;
    this.normalY = enterX > enterY ? 0 : moveY > 0 ? -1 : 1;
    return HIT;
  }

  #sweepCorner(): Outcome {
    const { moveX, moveY } = this;
    const radius = this.radius - this.skin;
    const x = this.x - (this.x + moveX * this.time < 0 ? -this.halfWidth : this.halfWidth);
    const y = this.y - (this.y + moveY * this.time < 0 ? -this.halfHeight : this.halfHeight);
    const outside = x * x + y * y - radius * radius;
    if (outside < 0) return this.#startInside();
    const closing = -(x * moveX + y * moveY);
    const across = x * moveY - y * moveX;
    // The usual form of this takes one huge number from another when the start is far away.
    const spare = (moveX * moveX + moveY * moveY) * radius * radius - across * across;
    if (closing <= 0 || spare < 0) return MISS;
    const time = outside / (closing + Math.sqrt(spare));
    if (time > 1) return MISS;
    const hitX = x + moveX * time;
    const hitY = y + moveY * time;
    const distance = Math.sqrt(hitX * hitX + hitY * hitY);
    this.time = time;
    this.normalX = hitX / distance;
    this.normalY = hitY / distance;
    return HIT;
  }

  #startInside(): Outcome {
    this.measure();
    this.time = 0;
    return INSIDE;
  }
}
