import type { TextAlign, TextBaseline } from '../engine/drawing/painter.js';
import { defineComponent } from '../engine/ecs/component.js';
import { choice, color, string } from '../engine/ecs/fields.js';

export const Text = defineComponent('Text', {
  text: string(''),
  /** As CSS's `font` takes it, size included. */
  font: string('16px sans-serif'),
  color: color(0xffffff),
  /** Which part of the line lies at the entity's origin. */
  align: choice<TextAlign>('left', 'center', 'right'),
  baseline: choice<TextBaseline>('top', 'middle', 'alphabetic', 'bottom'),
});
