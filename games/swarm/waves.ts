import type { Breed } from './breeds.js';

export interface Wave {
  /** The time at which the wave begins, in seconds. */
  readonly at: number;
  readonly name: string;
  /** Foes per second, and the fraction of them for each breed except mites. */
  readonly rate: number;
  readonly mix: Partial<Record<Breed, number>>;
  /** The opening attack: `count` foes of one breed, spread over the fraction `arc` of a circle around the player. */
  readonly rush: readonly [breed: Breed, count: number, arc: number];
  /** Multiplies the pearls that foes leave. */
  readonly pearlRate: number;
  readonly zoom: number;
}

export const MAX_FOES = 5000;

export const WAVES: readonly Wave[] = [
  { at: 0, name: 'Something stirs', rate: 3, mix: {}, rush: ['mite', 16, 1], pearlRate: 1, zoom: 1.3 },
  { at: 18, name: 'Darters', rate: 7, mix: { darter: 0.08 }, rush: ['darter', 16, 0.1], pearlRate: 0.8, zoom: 1.2 },
  {
    at: 38,
    name: 'Hard shells',
    rate: 14,
    mix: { crab: 0.03, darter: 0.04 },
    rush: ['crab', 8, 1],
    pearlRate: 0.5,
    zoom: 1.1,
  },
  { at: 58, name: 'Surrounded', rate: 24, mix: { crab: 0.02 }, rush: ['mite', 400, 1], pearlRate: 0.3, zoom: 1 },
  {
    at: 80,
    name: 'The bloom',
    rate: 30,
    mix: { jelly: 0.08, darter: 0.04 },
    rush: ['jelly', 30, 0.5],
    pearlRate: 0.2,
    zoom: 0.95,
  },
  {
    at: 100,
    name: 'Spitting distance',
    rate: 55,
    mix: { puffer: 0.008, crab: 0.02 },
    rush: ['puffer', 6, 1],
    pearlRate: 0.15,
    zoom: 0.9,
  },
  {
    at: 120,
    name: 'The shoal',
    rate: 85,
    mix: { darter: 0.1, jelly: 0.02 },
    rush: ['darter', 200, 0.25],
    pearlRate: 0.12,
    zoom: 0.85,
  },
  {
    at: 140,
    name: 'The red tide',
    rate: 130,
    mix: { crab: 0.02, puffer: 0.002 },
    rush: ['mite', 2000, 1],
    pearlRate: 0.08,
    zoom: 0.8,
  },
  {
    at: 162,
    name: 'Everything',
    rate: 170,
    mix: { crab: 0.02, jelly: 0.03, darter: 0.04, puffer: 0.002 },
    rush: ['mite', 3000, 1],
    pearlRate: 0.06,
    zoom: 0.75,
  },
  { at: 190, name: 'The Queen', rate: 70, mix: { darter: 0.03 }, rush: ['queen', 1, 0], pearlRate: 0.06, zoom: 0.8 },
];
