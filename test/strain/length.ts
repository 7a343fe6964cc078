/** True under `npm run test:strain` and `npm run test:browsers`. Otherwise the same tests run at a length that suits CI. */
export const IS_FULL = process.env.STRAIN === 'full';

const FULL_ROUNDS = 12;
const FULL_STEPS = 60 * 60 * Number(process.env.STRAIN_MINUTES ?? 60);

/** The measured rounds of a soak test, and the steps in each round. A warm-up round comes before them. */
export const SHORT_SOAK = { rounds: 4, steps: 300 };
export const SOAK = IS_FULL ? { rounds: FULL_ROUNDS, steps: FULL_STEPS / FULL_ROUNDS } : SHORT_SOAK;

/** Test options for a soak. A timeout of zero means no limit. */
export const SOAK_TIMEOUT = { timeout: IS_FULL ? 0 : 240_000 };
