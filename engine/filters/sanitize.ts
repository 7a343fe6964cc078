// A filter's settings come from columns. A tween can overshoot below 0, and direct column writes are not validated.

export const finiteOrZero = (value: number): number => (Number.isFinite(value) ? value : 0);

export const zeroToOne = (value: number): number => (value > 0 ? Math.min(value, 1) : 0);

export const nonNegative = (value: number): number => Math.max(0, finiteOrZero(value));
