import type { Attempt } from './plugins/hooks.js';

/** Runs work that must be completed even if a part of it throws. The first error is thrown at the end. */
export function completeDespiteErrors(work: (attempt: Attempt) => void): void {
  const errors: unknown[] = [];
  work((action) => {
    try {
      action();
    } catch (error) {
      errors.push(error);
    }
  });
  if (errors.length > 0) throw errors[0];
}
