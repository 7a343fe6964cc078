/** Set by `npm run test:strain`. Without it, the same tests run at a length that suits CI. */
export const IS_FULL = process.env.STRAIN === 'full';
