import { defineComponent } from '../../engine/ecs/component.js';
import { color, f32, ref, string, withRule } from '../../engine/ecs/fields.js';
import { aColor, type Color } from '../../engine/maths/color.js';
import { aString, check, checkOptions, type Rule, zeroOrMore } from '../../engine/rules.js';
import { alignField, baselineField, sizeField } from './fields.js';

/** A stretch of a text. What it leaves out, it takes from the component. */
export interface TextRun {
  readonly text: string;
  readonly font?: string;
  readonly color?: Color;
  readonly outlineColor?: Color;
  readonly outlineWidth?: number;
}

const someRuns: Rule = {
  expects: 'an array of runs, or null',
  accepts(runs) {
    if (!Array.isArray(runs)) return runs === null;
    for (const [index, run] of runs.entries()) {
      if (typeof run === 'string') continue;
      const subject = `Text.runs[${index}]`;
      checkOptions(subject, run, {
        text: aString,
        font: aString,
        color: aColor,
        outlineColor: aColor,
        outlineWidth: zeroOrMore,
      });
      check(`${subject}.text`, run.text, aString);
    }
    return true;
  },
};

export const Text = defineComponent('Text', {
  text: string(''),
  /** Shown in place of `text`, when its parts differ in style. */
  runs: withRule(ref<readonly (string | TextRun)[] | null>(null), someRuns),
  /** As CSS's `font` takes it, size included. */
  font: string('16px sans-serif'),
  color: color(0xffffff),
  /** Which part of each line lies at the entity's origin. */
  align: alignField(),
  /** Which part of the whole text lies there. `'alphabetic'` is the first line's baseline. */
  baseline: baselineField(),
  /** In pixels. 0 takes the font's own. */
  lineHeight: sizeField(),
  /** Longer lines are wrapped, unless this is 0. */
  wrapWidth: sizeField(),
  /** Longer lines are narrowed, unless this is 0. */
  maxWidth: sizeField(),
  letterSpacing: f32(0),
  /** How far the outline reaches beyond the letters. */
  outlineWidth: sizeField(),
  outlineColor: color(0),
});
