import { describe } from '../describe.js';
import { aBoolean, aboveZero, anObject, aWholeNumber, oneOf, type Rule, zeroOrMore } from '../rules.js';
import type { Interrupt, SoundSprite } from '../sound.js';

/** What an entry in a list of assets may say of a sound. */
export interface SoundOptions {
  /** A sound's length in seconds, in place of what its file says. */
  readonly duration?: number;
  /** The forms that a sound comes in, best first, as in `['ogg', 'mp3']`. They replace any extension that `src` has. */
  readonly extensions?: readonly string[];
  /** Plays a sound as it downloads, and never holds it decoded. For long music. */
  readonly stream?: boolean;
  /** Parts of a sound, by the names that `sound.sprite` takes. */
  readonly sprites?: Readonly<Record<string, SoundSprite>>;
  /** The most voices that a sound, or each of its sprites, has at once. */
  readonly limit?: number;
  /** What happens at that limit. `'none'` unless set. */
  readonly interrupt?: Interrupt;
  /** The bus that a sound plays on: `'effects'` unless set, or `'music'` for one that streams. */
  readonly bus?: string;
}

export const aBusName: Rule = {
  expects: 'the name of a bus, such as "music"',
  accepts: (name) => typeof name === 'string' && name !== '',
};

function isSprite(given: unknown): boolean {
  if (!anObject.accepts(given)) return false;
  const { start, duration, loop = false, ...others } = given as SoundSprite;
  return zeroOrMore.accepts(start) && aboveZero.accepts(duration) && aBoolean.accepts(loop) && !Object.keys(others)[0];
}

export const SOUND_RULES: Readonly<Record<keyof SoundOptions, Rule>> = {
  duration: aboveZero,
  extensions: {
    expects: 'a list of extensions, such as ["ogg", "mp3"]',
    accepts: (list) =>
      Array.isArray(list) && list.length > 0 && list.every((one) => typeof one === 'string' && /^\.?\w+$/.test(one)),
  },
  stream: aBoolean,
  sprites: {
    expects: 'an object with { start, duration } in seconds for each name, and optionally loop',
    accepts: (sprites) => anObject.accepts(sprites) && Object.values(sprites as object).every(isSprite),
    explain(sprites) {
      const wrong = anObject.accepts(sprites) && Object.entries(sprites as object).find(([, one]) => !isSprite(one));
      return wrong ? `Look at ${describe(wrong[0])}` : undefined;
    },
  },
  limit: /* @__PURE__ */ aWholeNumber(1),
  interrupt: /* @__PURE__ */ oneOf('none', 'any', 'early', 'late'),
  bus: aBusName,
};
