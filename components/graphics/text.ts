import { componentOf, defineComponent } from '../../engine/ecs/component.js';
import { color, f32, ref, string, withRule } from '../../engine/ecs/fields.js';
import { aColor, type Color } from '../../engine/maths/color.js';
import { aString, check, checkOptions, type Rule, zeroOrMore } from '../../engine/rules.js';
import { directionField } from './direction-field.js';
import { alignField, baselineField, sizeField } from './fields.js';
import { noteReplacedText } from './replaced-text.js';

/** A span of rich text with its own style. Any property that it omits comes from the `Text` component. */
export interface TextRun {
  readonly text: string;
  readonly font?: string;
  readonly color?: Color;
  readonly outlineColor?: Color;
  readonly outlineWidth?: number;
}

const aRunArray: Rule = {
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

const { schema, fields } = defineComponent('Text', {
  /** Plain text. Setting it with `world.set` or a `set` input also resets `runs` to null, so that it is shown. */
  text: string(''),
  /** Rich text: spans with different styles. While this is not null, it is shown instead of `text`. */
  runs: withRule(ref<readonly (string | TextRun)[] | null>(null), aRunArray),
  /** A CSS `font` value, including the size. */
  font: string('16px sans-serif'),
  /** The fill colour. A run's own colour overrides it, as do a run's own font and outline. */
  color: color(0xffffff),
  /** Horizontal alignment: which part of each line is placed at the entity's origin. */
  align: alignField(),
  /** Vertical alignment: which part of the whole text is at the origin. `'alphabetic'` is the first line's baseline. */
  baseline: baselineField(),
  /** The line height in pixels. 0 uses the font's own line height. */
  lineHeight: sizeField(),
  /** Lines wider than this many pixels are word-wrapped. 0 turns wrapping off. */
  wrapWidth: sizeField(),
  /** Lines wider than this many pixels are compressed horizontally to fit. 0 means no limit. */
  maxWidth: sizeField(),
  letterSpacing: f32(0),
  /** How far the outline extends beyond the letters, in pixels. */
  outlineWidth: sizeField(),
  outlineColor: color(0),
  /** The base direction. With `'auto'`, each paragraph takes that of its first letter. It does not change `align`. */
  direction: directionField(),
});

const TEXT = schema.fieldNames.indexOf('text');
const RUNS = schema.fieldNames.indexOf('runs');

/** Shows whichever of `text` and `runs` was set last. If both are given together, `runs` is shown. */
function refine(row: unknown[], changes: { text?: unknown; runs?: unknown }): void {
  if (changes.text !== undefined && changes.runs === undefined) row[RUNS] = null;
  else if (changes.text === undefined && changes.runs) noteReplacedText(changes.runs, row[TEXT]);
}

export const Text = componentOf({ ...schema, refine }, fields);
