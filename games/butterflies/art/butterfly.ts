// A butterfly from above, with its head up and its shoulders at the origin. The wings are the right-hand ones.
import { type Path, path, radialGradient } from 'kinora';
import type { Kind } from '../kinds.js';

const INK = '#21122e';

interface Wing {
  readonly edge: string;
  readonly panel: string;
  readonly veins: string;
  /** Each spot is x, y and a radius. */
  readonly spots: readonly (readonly [number, number, number])[];
}

// biome-ignore format: one line of spots is easier to read than ten
export const FOREWING: Wing = {
  edge: 'M1-4C10-30 38-52 62-52C72-52 72-42 67-32C62-22 62-10 54-2C42 5 16 4 1 3z',
  panel: 'M4-3C13-25 32-42 49-45C51-38 55-34 58-31C55-22 55-12 50-6C38 0 18 1 4 0z',
  veins: 'M4-2Q20-14 31-24L47-45M31-24Q44-31 58-32M27-20Q42-21 56-20M18-12Q36-12 53-9',
  spots: [[57, -46, 2.4], [64, -45, 1.8], [60, -39, 2.2], [62.5, -31, 1.4], [60, -23, 1.4], [58, -15, 1.4], [54.5, -7, 1.3]],
};

// biome-ignore format: as above
export const HINDWING: Wing = {
  edge: 'M1 0C20-6 44-4 50 8C55 18 50 29 42 35C40 41 44 48 41 52C36 53 35 44 31 41C14 46 4 26 1 6z',
  panel: 'M4 2C20-2 39 0 44 10C47 19 40 30 29 34C16 37 7 22 4 6z',
  veins: 'M4 3Q26 4 45 13M4 3Q26 12 41 26M4 3Q19 18 28 35M4 3Q11 20 17 33',
  spots: [[48, 14, 1.4], [47, 22, 1.4], [42.5, 29, 1.5], [36, 35, 1.7], [28, 38, 1.4], [21, 38, 1.2]],
};

export function drawWing({ edge, panel, veins, spots }: Wing, { pale, color, deep }: Kind): Path {
  const wing = path()
    .svg(edge)
    .fill(INK)
    .stroke(`${pale}90`, { width: 0.8 })
    .svg(panel)
    .fill(radialGradient(0, 0, 64, [pale, color, deep]))
    .svg(veins)
    .stroke(`${INK}b0`, { width: 1.1, cap: 'round' });
  for (const [x, y, radius] of spots) wing.circle(x, y, radius);
  return wing.fill(pale);
}

export function drawBody({ pale, color }: Kind): Path {
  return path()
    .svg('M-1-16Q-4-30-12-37M1-16Q4-30 12-37')
    .stroke(color, { width: 1.2, cap: 'round' })
    .circle(-12, -37, 1.6)
    .circle(12, -37, 1.6)
    .fill(color)
    .ellipse(0, 15, 3.2, 15)
    .ellipse(0, -3, 4.6, 10)
    .circle(0, -14, 3.8)
    .fill(INK)
    .ellipse(0, -4, 1.4, 5)
    .fill(`${pale}70`);
}
