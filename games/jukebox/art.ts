import { type Path, path, radialGradient } from 'kinora';
import { COLORS } from './look.js';

/** Draws a glow that fades with distance as the sound does, with a ring at each fifth of the range. */
export function drawFloor(range: number): Path {
  const floor = path().circle(0, 0, range + 60);
  floor.fill(radialGradient(0, 0, range, ['#35265c', COLORS.well]));
  for (let ring = 1; ring <= 5; ring++) floor.circle(0, 0, (range * ring) / 5).stroke('#b3a6c930', { dash: [3, 5] });
  return floor;
}

/** A face in headphones. */
export function drawHead(): Path {
  const head = path().circle(0, 0, 17).fill(COLORS.ink);
  head.circle(-6, -1, 2).fill(COLORS.page).circle(6, -1, 2).fill(COLORS.page);
  head.arc(0, 3, 6, 0.5, Math.PI - 0.5).stroke(COLORS.page, { width: 2, cap: 'round' });
  head.arc(0, -1, 20, Math.PI, 0).stroke(COLORS.mint, { width: 4 });
  return head.rect(-24, -7, 9, 17, 4).rect(15, -7, 9, 17, 4).fill(COLORS.mint);
}

/** Draws the sound waves at the right ear. */
export function drawWaves(): Path {
  const waves = path();
  for (const radius of [14, 22, 30])
    waves.arc(18, 1, radius, -0.6, 0.6).stroke(COLORS.mint, { width: 3, cap: 'round' });
  return waves;
}

export function drawBee(): Path {
  const bee = path().polygon([14, -3, 22, 0, 14, 3]).fill(COLORS.dim).ellipse(0, 0, 16, 11).fill(COLORS.amber);
  bee.rect(-3, -11, 4.5, 22, 2).rect(6, -9.5, 4.5, 19, 2).fill('#3a2410');
  return bee.circle(-9, -2, 2).fill('#3a2410');
}

export function drawWings(): Path {
  return path().ellipse(-3, -8, 6, 10).fill('#dcebffcc').ellipse(6, -6, 5, 8).fill('#dcebff99');
}
