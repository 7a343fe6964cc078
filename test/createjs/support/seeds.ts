/** The seeds from 1 to `count`, or to `SEEDS` if that is set. */
export const seedsTo = (count) => Array.from({ length: Number(process.env.SEEDS ?? count) }, (_, index) => index + 1);
