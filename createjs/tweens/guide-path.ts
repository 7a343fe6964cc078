/** A point on a path, and the path's direction there in degrees. */
export interface Pose {
  x: number;
  y: number;
  rotation: number;
}

const CHORDS_PER_CURVE = 10;
/**
 * CreateJS uses this rounded value. It matters, because a slightly negative clockwise rotation becomes a full circle.
 */
const DEGREES_PER_RADIAN = 57.2957795;

/** A chain of quadratic Bézier curves with an arc-length table, so that it can be followed at a constant speed. */
export class GuidePath {
  readonly #points: readonly number[];
  /** The distance from the start of the path to each end of each chord. */
  readonly #distances = [0];
  readonly #pose: Pose = { x: 0, y: 0, rotation: 0 };

  /** `points` holds the start's x and y, followed by the control point and end point of each curve. */
  constructor(points: readonly number[]) {
    this.#points = points;
    const chords = ((points.length - 2) / 4) * CHORDS_PER_CURVE;
    for (let chord = 0; chord < chords; chord++) {
      const { x, y } = this.#along(chord, 0);
      const end = this.#along(chord, 1);
      this.#distances.push(this.#distances[chord] + Math.hypot(end.x - x, end.y - y));
    }
  }

  /**
   * Returns the pose at a fraction of the length, extrapolating beyond 0 and 1. The next call reuses the pose object.
   */
  at(fraction: number): Pose {
    const distances = this.#distances;
    const distance = fraction * distances[distances.length - 1];
    let chord = 0;
    while (chord < distances.length - 2 && distances[chord + 1] <= distance) chord++;
    const length = distances[chord + 1] - distances[chord];
    return this.#along(chord, length && (distance - distances[chord]) / length);
  }

  #along(chord: number, fraction: number): Pose {
    const points = this.#points;
    const pose = this.#pose;
    const start = 4 * Math.floor(chord / CHORDS_PER_CURVE);
    const time = ((chord % CHORDS_PER_CURVE) + fraction) / CHORDS_PER_CURVE;
    const between = (index: number): number => points[index] * (1 - time) + points[index + 2] * time;
    // De Casteljau's algorithm: the line between these two points is the tangent at the wanted point.
    const fromX = between(start);
    const fromY = between(start + 1);
    const acrossX = between(start + 2) - fromX;
    const acrossY = between(start + 3) - fromY;
    pose.x = fromX + acrossX * time;
    pose.y = fromY + acrossY * time;
    pose.rotation = Math.atan2(acrossY, acrossX) * DEGREES_PER_RADIAN;
    return pose;
  }
}
