import { Classic } from '../core/classic.js';
import { assignAll } from '../core/event.js';

/** How to play a sound. Times are in milliseconds, and what is null is left as it is. */
export type PlayProps = Partial<Omit<PlayPropsConfig, 'set' | 'toString'>>;

/** What `play` takes: the properties, or as before 1.0 their values in this order. */
export type PlayArguments = [
  propsOrInterrupt?: PlayProps | string | null,
  delay?: number | null,
  offset?: number | null,
  loop?: number | null,
  volume?: number | null,
  pan?: number | null,
  startTime?: number | null,
  duration?: number | null,
];

/** Properties to play with, which may be kept and used again. */
export class PlayPropsConfig extends Classic {
  /** One of `Sound`'s `INTERRUPT_` rules, for when the sound has no free channel. */
  interrupt: string | null = null;
  delay: number | null = null;
  offset: number | null = null;
  /** How many times to repeat it, or -1 for ever. */
  loop: number | null = null;
  volume: number | null = null;
  pan: number | null = null;
  /** With `duration`, the part of the file to play. */
  startTime: number | null = null;
  duration: number | null = null;

  /** Always a new one. A string is taken for `interrupt`. */
  static create(value?: PlayProps | string | null): PlayPropsConfig {
    return new PlayPropsConfig().set(typeof value === 'string' ? { interrupt: value } : value);
  }

  set(props?: PlayProps | null): this {
    return assignAll(this, props ?? {});
  }

  override toString(): string {
    return '[PlayPropsConfig]';
  }
}

export function propsFrom(given: PlayArguments): PlayPropsConfig {
  const [first] = given;
  if (first && typeof first === 'object') return PlayPropsConfig.create(first);
  const props = new PlayPropsConfig();
  return props.set(Object.fromEntries(Object.keys(props).map((name, index) => [name, given[index]])));
}
