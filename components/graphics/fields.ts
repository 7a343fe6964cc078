// Field types that several graphics components share.
import { Texture } from '../../engine/drawing/texture.js';
import { choice, type Field, f32, refTo, withRule } from '../../engine/ecs/fields.js';
import { zeroOrMore } from '../../engine/rules.js';
import type { TextAlign, TextBaseline } from '../../engine/text/block.js';

export const textureField = (): Field<Texture | null, (Texture | null)[]> =>
  refTo(Texture, "a texture, such as one of the scene's image assets, or null");
export const sizeField = (initial = 0): Field<number, Float32Array> => withRule(f32(initial), zeroOrMore);
export const alignField = (): Field<TextAlign, TextAlign[]> => choice('left', 'center', 'right');
export const baselineField = (): Field<TextBaseline, TextBaseline[]> => choice('top', 'middle', 'alphabetic', 'bottom');
