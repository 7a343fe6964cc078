export type Breed = 'mite' | 'darter' | 'crab' | 'jelly' | 'puffer' | 'queen';

export interface Traits {
  readonly radius: number;
  readonly health: number;
  readonly speed: number;
  /** How fast it steers: the fraction of the difference from its desired course that it corrects per second. */
  readonly agility: number;
  readonly score: number;
  /** How many pearls it drops on average, before the wave's multiplier. */
  readonly pearls: number;
  /** The chance that it leaves a heart. */
  readonly hearts: number;
  readonly color: number;
}

export const BREEDS: Readonly<Record<Breed, Traits>> = {
  mite: { radius: 5, health: 1, speed: 52, agility: 4, score: 1, pearls: 1, hearts: 0, color: 0xff4f8e },
  darter: { radius: 6, health: 1, speed: 150, agility: 0.9, score: 2, pearls: 1, hearts: 0, color: 0xffd83a },
  crab: { radius: 13, health: 14, speed: 44, agility: 6, score: 10, pearls: 5, hearts: 0.012, color: 0xff8040 },
  jelly: { radius: 12, health: 5, speed: 66, agility: 2, score: 5, pearls: 2, hearts: 0.004, color: 0xa066ff },
  puffer: { radius: 11, health: 6, speed: 60, agility: 3, score: 15, pearls: 6, hearts: 0.08, color: 0x9be84a },
  queen: { radius: 44, health: 2600, speed: 74, agility: 1.2, score: 10000, pearls: 0, hearts: 0, color: 0xff6aa2 },
};
