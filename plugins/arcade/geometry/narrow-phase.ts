export const MISS = 0;
export const HIT = 1;
export const INSIDE = 2;
export type Outcome = typeof MISS | typeof HIT | typeof INSIDE;

/** About cos 45°. A normal counts as facing a side if its component in that direction is above this. */
export const SIDE_THRESHOLD = 0.7;

/**
 * The exact test between two shapes. Two boxes or circles overlap when the centre of one is inside their Minkowski sum,
 * which is a box with rounded corners. So every test here is of a point against a rounded box centred on the origin.
 * Inputs and results are fields, because V8 allocates a fractional number that crosses a call which it has not inlined.
 * The fields start at 0.5 so that V8 stores them as doubles from the start.
 */
export class NarrowPhase {
  x = 0.5;
  y = 0.5;
  moveX = 0.5;
  moveY = 0.5;
  /** The half size of the box, before `radius` is added on every side. */
  halfWidth = 0.5;
  halfHeight = 0.5;
  radius = 0.5;
  /**
   * The contact tolerance: a gap or an overlap up to this size counts as touching. It absorbs the rounding of positions
   * to 32 bits.
   */
  skin = 0.5;

  /** The resulting normal, which points out of the shape. */
  normalX = 0.5;
  normalY = 0.5;
  /** The result of `measure`: the signed distance to the shape, which is negative inside it. */
  gap = 0.5;
  /** The result of `sweep`: the time of impact, as a fraction of the move. */
  time = 0.5;
  /** For collision response: the closing speed, and the restitution that `Bodies.computeBounce` finds for it. */
  speed = 0.5;
  bounce = 0.5;

  /**
   * Finds the signed distance and the shortest way out. Returns whether the shapes touch. Boxes that meet only at a
   * corner do not.
   */
  measure(): boolean {
    const { x, y, radius, skin } = this;
    const outsideX = Math.abs(x) - this.halfWidth;
    const outsideY = Math.abs(y) - this.halfHeight;
    if (outsideX > 0 && outsideY > 0) {
      const distance = Math.sqrt(outsideX * outsideX + outsideY * outsideY);
      this.normalX = (x < 0 ? -outsideX : outsideX) / distance;
      this.normalY = (y < 0 ? -outsideY : outsideY) / distance;
      this.gap = distance - radius;
    } else {
      const isSide = outsideX > outsideY;
      this.normalX = isSide ? (x < 0 ? -1 : 1) : 0;
      this.normalY = isSide ? 0 : y > 0 ? 1 : -1;
      this.gap = (isSide ? outsideX : outsideY) - radius;
    }
    return this.gap <= skin && (radius > 0 || Math.min(outsideX, outsideY) < -skin);
  }

  /**
   * A swept AABB test (the slab method), followed by a ray-circle test at a rounded corner. It finds where the move
   * first goes deeper than the skin, so sliding along a surface or over the seams in a row of boxes is not a hit. If
   * the move starts inside, the time is 0 and the normal is the shortest way out.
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
    const isAtCorner =
      this.radius > 0 &&
      Math.abs(x + moveX * this.time) >= this.halfWidth &&
      Math.abs(y + moveY * this.time) >= this.halfHeight;
    if (isAtCorner) return this.#sweepCorner();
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
    const cross = x * moveY - y * moveX;
    // The usual form of the discriminant subtracts two huge numbers when the start is far away, which loses precision.
    const discriminant = (moveX * moveX + moveY * moveY) * radius * radius - cross * cross;
    if (closing <= 0 || discriminant < 0) return MISS;
    const time = outside / (closing + Math.sqrt(discriminant));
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
