import { describe } from '../describe.js';
import { aBoolean, aboveZero, anObject, aWholeNumber, oneOf, type Rule, zeroOrMore } from '../rules.js';
import type { Interrupt, SoundSprite } from '../sound.js';

/** The options of an asset entry that apply to sounds. */
export interface SoundAssetOptions {
  /** The sound's duration in seconds. It overrides the duration in the file's header. */
  readonly duration?: number;
  /** The available formats, best first, as in `['ogg', 'mp3']`. They replace the extension of `src`, if it has one. */
  readonly extensions?: readonly string[];
  /** Plays the sound while it downloads, without decoding it all into memory. Use it for long music. */
  readonly stream?: boolean;
  /** Audio sprites: named sections of the sound, for `sound.sprite(name)`. */
  readonly sprites?: Readonly<Record<string, SoundSprite>>;
  /** The maximum number of voices that the sound, or each of its sprites, plays at once. */
  readonly limit?: number;
  /** Which voice a new one interrupts when `limit` is reached. Defaults to `'none'`. */
  readonly interrupt?: Interrupt;
  /** The bus that the sound plays on. Defaults to `'effects'`, or to `'music'` for a streamed sound. */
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

export const SOUND_RULES: Readonly<Record<keyof SoundAssetOptions, Rule>> = {
  duration: aboveZero,
  extensions: {
    expects: 'a list of extensions, such as ["ogg", "mp3"]',
    accepts: (list) =>
      Array.isArray(list) && list.length > 0 && list.every((item) => typeof item === 'string' && /^\.?\w+$/.test(item)),
  },
  stream: aBoolean,
  sprites: {
    expects: 'an object with { start, duration } in seconds for each name, and optionally loop',
    accepts: (sprites) => anObject.accepts(sprites) && Object.values(sprites as object).every(isSprite),
    explain(sprites) {
      const invalid =
        anObject.accepts(sprites) && Object.entries(sprites as object).find(([, item]) => !isSprite(item));
      return invalid ? `Check the sprite ${describe(invalid[0])}` : undefined;
    },
  },
  limit: /* @__PURE__ */ aWholeNumber(1),
  interrupt: /* @__PURE__ */ oneOf('none', 'any', 'early', 'late'),
  bus: aBusName,
};
