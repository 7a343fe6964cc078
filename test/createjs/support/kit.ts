/**
 * What a program is given besides `createjs`. This function is sent as text to where the program runs, so it may name
 * nothing outside itself.
 */
export function makeKit() {
  /** A value as plain data, with numbers to ten digits. It leaves out methods, and fields that begin with `_`. */
  function plain(value, above = []) {
    if (typeof value === 'number')
      return Number.isFinite(value) ? (Math.abs(value) < 1e-9 ? 0 : Number(value.toPrecision(10))) : String(value);
    if (value === undefined || typeof value === 'function') return `(${typeof value})`;
    if (typeof value !== 'object' || value === null) return value;
    if (above.includes(value)) return '(circle)';
    if (value.tagName) return `<${value.tagName}>`;
    const deeper = (inner) => plain(inner, [...above, value]);
    if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value, deeper);
    const fields = Object.entries(value).filter(([name, inner]) => name[0] !== '_' && typeof inner !== 'function');
    return Object.fromEntries(fields.map(([name, inner]) => [name, deeper(inner)]));
  }

  const notes = [];
  const note = (...values) => void notes.push(plain(values.length === 1 ? values[0] : values));
  return {
    notes,
    /** Records a copy of the values. The two libraries must give the same notes in the same order. */
    note,
    /** Notes what a function returns, or that it throws: a string as it is, and an error by its name. */
    attempt(work) {
      try {
        note(work());
      } catch (error) {
        note('throws', typeof error === 'string' ? error : error.name);
      }
    },
    /** A seeded source: `random()` is from 0 up to 1, and has `whole(from, to)`, `pick(list)` and `chance(fraction)`. */
    seeded(seed) {
      let state = seed * 2654435761;
      const random = () => {
        state = (Math.imul(state ^ (state >>> 15), 1597334677) + 1013904223) | 0;
        return ((state ^ (state >>> 13)) >>> 0) / 2 ** 32;
      };
      const whole = (from, to) => from + Math.floor(random() * (to - from + 1));
      return Object.assign(random, {
        whole,
        pick: (list) => list[whole(0, list.length - 1)],
        chance: (fraction) => random() < fraction,
      });
    },
  };
}
