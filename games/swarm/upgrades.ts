import type { Gear } from './components.js';

export type Upgrade = keyof typeof Gear.fields;

/** Each upgrade has an icon of the same name. `first` describes an upgrade that the player does not have yet. */
export const UPGRADES: Readonly<Record<Upgrade, { name: string; maxLevel: number; effect: string; first?: string }>> = {
  volley: { name: 'Volley', maxLevel: 5, effect: 'More bolts in each shot' },
  rapid: { name: 'Overdrive', maxLevel: 5, effect: 'Shoot more often' },
  lance: { name: 'Lance', maxLevel: 5, effect: 'Bolts hit harder and pierce deeper' },
  drones: {
    name: 'Drones',
    maxLevel: 5,
    effect: 'One more blade, and all bite harder',
    first: 'Two blades circle you',
  },
  sonar: {
    name: 'Sonar',
    maxLevel: 5,
    effect: 'A wider, stronger pulse',
    first: 'A pulse throws back all that is near',
  },
  mines: { name: 'Mines', maxLevel: 5, effect: 'Bigger blasts, more often', first: 'Leave a trail of mines' },
  fins: { name: 'Fins', maxLevel: 3, effect: 'Swim faster and dash more often' },
  magnet: { name: 'Magnet', maxLevel: 3, effect: 'Draw in pearls from further off' },
  hull: { name: 'Refit', maxLevel: Infinity, effect: 'Mend the hull and add a heart' },
};

export const MAX_HULL = 8;
/** Describes Refit to a player who already has `MAX_HULL` hearts. */
export const REFIT_AT_MAX_HULL = 'Mend the hull';

/** The number of pearls needed to reach the next level. */
export const pearlsFor = (level: number): number => 4 + 6 * level;
