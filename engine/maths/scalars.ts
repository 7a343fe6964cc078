/** The nearest number to `value` from `least` to `most`. */
export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

/** The number that is `amount` of the way from `from` to `to`: exactly `from` at 0 and exactly `to` at 1. */
export function lerp(from: number, to: number, amount: number): number {
  return amount === 1 ? to : from + (to - from) * amount;
}

/** The length of a vector, the same in every JavaScript engine. Overflows for parts beyond 1e154. */
export function hypot(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}
