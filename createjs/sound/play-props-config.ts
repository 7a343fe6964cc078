import { Classic } from '../core/classic.js';
import { assignAll } from '../core/event.js';

/** Listed in the order of the positional arguments that `play` took before 1.0. */
const NAMES = ['interrupt', 'delay', 'offset', 'loop', 'volume', 'pan', 'startTime', 'duration'] as const;

/** How to play a sound. Times are in milliseconds, and a `loop` of -1 never ends. */
export type PlayProps = Partial<
  Record<Exclude<(typeof NAMES)[number], 'interrupt'>, number | null> & { interrupt: string | null }
>;
export type PlayArguments = [propsOrInterrupt?: PlayProps | string | null, ...amounts: (number | null | undefined)[]];

export interface PlayPropsConfig extends Required<PlayProps> {}

/** `PlayProps` as a class. A null field means the sound's default. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the constructor sets every field of the interface.
export class PlayPropsConfig extends Classic {
  constructor() {
    super();
    for (const name of NAMES) this[name] = null;
  }

  /** Copies an options object. A string is taken as the interrupt rule. */
  static create(given?: PlayProps | string | null): PlayPropsConfig {
    const props = typeof given === 'string' ? { interrupt: given } : (given ?? {});
    return (typeof props === 'object' ? new PlayPropsConfig().set(props) : undefined) as PlayPropsConfig;
  }

  set(props: PlayProps): this {
    return assignAll(this, props);
  }

  override toString(): string {
    return '[PlayPropsConfig]';
  }
}

export function propsFrom([first, ...amounts]: PlayArguments): PlayPropsConfig {
  const props = PlayPropsConfig.create(first) ?? new PlayPropsConfig();
  for (const [index, amount] of amounts.slice(0, NAMES.length - 1).entries())
    props[NAMES[index + 1] as Exclude<keyof PlayProps, 'interrupt'>] ??= amount ?? null;
  return props;
}
