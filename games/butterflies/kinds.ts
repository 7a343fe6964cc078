/** The butterflies, in landing order. Each has a flower at (x, y), on which it rests at an angle of `lean`. */
export const KINDS = [
  { name: 'monarch', pale: '#ffe08a', color: '#ff9226', deep: '#e04a1c', x: -148, y: -158, lean: -0.35 },
  { name: 'morpho', pale: '#c4fbff', color: '#35c0ff', deep: '#2a5ce8', x: 148, y: -142, lean: 0.4 },
  { name: 'rose', pale: '#ffe9f3', color: '#ff7fb8', deep: '#c934a0', x: 0, y: -208, lean: 0.05 },
] as const;

export type Kind = (typeof KINDS)[number];
