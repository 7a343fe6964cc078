import { Texture } from '../../engine/drawing/texture.js';
import { defineComponent } from '../../engine/ecs/component.js';
import { bool, choice, ref, string, withRule } from '../../engine/ecs/fields.js';
import { Path } from '../../engine/geometry/path.js';
import { aColor, type Color } from '../../engine/maths/color.js';
import { anObject, check, checkOptions, type Rule } from '../../engine/rules.js';

/** The interaction state of a `Button`, which selects its look. */
export type ButtonState = 'up' | 'over' | 'down' | 'disabled';

/** A button's appearance in each state: a texture or a path to show, or a colour to tint its graphics with. */
export type ButtonLooks = { readonly up: Texture | Path | Color } & {
  readonly [State in ButtonState]?: Texture | Path | Color;
};

const aLook: Rule = {
  ...aColor,
  expects: 'a texture, a path or a colour',
  accepts: (look) => look instanceof Texture || look instanceof Path || aColor.accepts(look),
};

const aLookSet: Rule = {
  expects: 'an object with a look for "up", or null',
  accepts(looks) {
    if (!anObject.accepts(looks)) return looks === null;
    checkOptions('Button.looks', looks, { up: aLook, over: aLook, down: aLook, disabled: aLook });
    check('Button.looks.up', (looks as ButtonLooks).up, aLook);
    return true;
  },
};

export const Button = defineComponent('Button', {
  /**
   * The name that screen readers announce. If empty, the entity's `Accessible` label is used, or else the text of the
   * entity or of its first descendant with text.
   */
  label: string(''),
  /** A disabled button still blocks the pointer, but receives no presses or clicks. */
  disabled: bool(false),
  /** Whenever the look changes, it overwrites the texture, path, tint or text colour of the entity's graphics. */
  looks: withRule(ref<ButtonLooks | null>(null), aLookSet),
  /** The engine writes `state` and `clicked` in every step, for the game to read. `clicked` is true for one step. */
  state: choice<ButtonState>('up', 'over', 'down', 'disabled'),
  clicked: bool(false),
  /** The look that was most recently applied to the entity's graphics. */
  appliedLook: ref<ButtonLooks['up'] | null>(null),
});
