import { defineComponent } from '../../engine/ecs/component.js';
import { color, f32, refTo, string } from '../../engine/ecs/fields.js';
import { BitmapFont } from '../../engine/text/bitmap-font.js';
import { directionField } from './direction-field.js';
import { alignField, baselineField, sizeField } from './fields.js';

/** The layout fields have the same meaning as those of `Text`. */
export const BitmapText = defineComponent('BitmapText', {
  text: string(''),
  font: refTo(BitmapFont, 'a bitmap font, loaded or from defineBitmapFont, or null'),
  tint: color(0xffffff),
  align: alignField(),
  baseline: baselineField(),
  lineHeight: sizeField(),
  wrapWidth: sizeField(),
  letterSpacing: f32(0),
  direction: directionField(),
});
