/** Set by `npm run test:strain`. Without it, the same tests run at a length that suits CI. */
export const IS_FULL = process.env.STRAIN === 'full';

/** An hour in rounds of five minutes, unless `STRAIN_MINUTES` says how long. */
export const [ROUNDS, STEPS] = IS_FULL ? [12, 300 * Number(process.env.STRAIN_MINUTES ?? 60)] : [4, 300];
