/** A place on a path, and the way that the path heads there, in degrees. */
export interface Pose {
  x: number;
  y: number;
  rotation: number;
}

const CHORDS_PER_CURVE = 10;
/** CreateJS rounds it so. A turn "clockwise" that is a hair short of none goes all the way round, so the hair matters. */
const DEGREES_PER_RADIAN = 57.2957795;

/** Quadratic curves, end to end, measured so that they can be followed at an even speed. */
export class GuidePath {
  readonly #points: readonly number[];
  /** From the start of the path to each end of each chord. */
  readonly #distances = [0];
  readonly #pose: Pose = { x: 0, y: 0, rotation: 0 };

  /** The start's x and y, and then those of each curve's control point and end. */
  constructor(points: readonly number[]) {
    this.#points = points;
    const chords = ((points.length - 2) / 4) * CHORDS_PER_CURVE;
    for (let chord = 0; chord < chords; chord++) {
      const { x, y } = this.#along(chord, 0);
      const end = this.#along(chord, 1);
      this.#distances.push(this.#distances[chord] + Math.hypot(end.x - x, end.y - y));
    }
  }

  /** At a share of its length. Beyond 0 and 1 its first and last curves run on. The pose is used again by the next call. */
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
    // The line between these two points touches the curve at the point that is wanted.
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
