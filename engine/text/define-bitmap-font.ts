import { Texture } from '../drawing/texture.js';
import { aTexture } from '../geometry/paint.js';
import { aboveZero, aFiniteNumber, anObject, aString, check, checkOptions } from '../rules.js';
import { BitmapFont, type BitmapFontOptions } from './bitmap-font.js';
import { splitGraphemes } from './graphemes.js';

/** Creates a font for `BitmapText` from textures. Create it once, in `setup`. */
export function defineBitmapFont(options: BitmapFontOptions): BitmapFont {
  const caller = 'defineBitmapFont';
  checkOptions(caller, options, {
    name: aString,
    glyphs: anObject,
    lineHeight: aboveZero,
    base: aFiniteNumber,
    kerning: anObject,
  });
  check(`${caller}: the option "glyphs"`, options.glyphs, anObject);
  const rules = { texture: aTexture, offsetX: aFiniteNumber, offsetY: aFiniteNumber, advance: aFiniteNumber };
  for (const [name, glyph] of Object.entries(options.glyphs)) {
    if (splitGraphemes(name).length !== 1)
      throw new TypeError(`${caller}: the glyph "${name}" must be named by one character`);
    if (!(glyph instanceof Texture)) checkOptions(`${caller}: the glyph "${name}"`, glyph, rules);
  }
  for (const [pair, gap] of Object.entries(options.kerning ?? {}))
    check(`${caller}: the kerning of "${pair}"`, gap, aFiniteNumber);
  const textures = Object.values(options.glyphs).map((glyph) => (glyph instanceof Texture ? glyph : glyph.texture));
  return new BitmapFont(options.name ?? textures.find(Boolean)?.key ?? '', options);
}
