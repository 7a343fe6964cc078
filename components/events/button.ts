import { Texture } from '../../engine/drawing/texture.js';
import { defineComponent } from '../../engine/ecs/component.js';
import { bool, choice, ref, string, withRule } from '../../engine/ecs/fields.js';
import { Path } from '../../engine/geometry/path.js';
import { aColor, type Color } from '../../engine/maths/color.js';
import { anObject, check, checkOptions, type Rule } from '../../engine/rules.js';

/** Which of its looks a `Button` has now. */
export type ButtonState = 'up' | 'over' | 'down' | 'disabled';

/** For each state, a texture or a path for the entity to show, or a tint for what it shows. */
export type ButtonLooks = { readonly up: Texture | Path | Color } & {
  readonly [State in ButtonState]?: Texture | Path | Color;
};

const aLook: Rule = {
  ...aColor,
  expects: 'a texture, a path or a colour',
  accepts: (look) => look instanceof Texture || look instanceof Path || aColor.accepts(look),
};

const someLooks: Rule = {
  expects: 'an object with a look for "up", or null',
  accepts(looks) {
    if (!anObject.accepts(looks)) return looks === null;
    checkOptions('Button.looks', looks, { up: aLook, over: aLook, down: aLook, disabled: aLook });
    check('Button.looks.up', (looks as ButtonLooks).up, aLook);
    return true;
  },
};

export const Button = defineComponent('Button', {
  /** What screen readers call it. Its own text, or its first child's that has one, unless set. */
  label: string(''),
  /** It still stops the pointer, but hears nothing of it. */
  disabled: bool(false),
  looks: withRule(ref<ButtonLooks | null>(null), someLooks),
  /** These are kept up to date for the game to read. `clicked` is true for one step. */
  state: choice<ButtonState>('up', 'over', 'down', 'disabled'),
  clicked: bool(false),
  /** The look that it was last given. */
  appliedLook: ref<ButtonLooks['up'] | null>(null),
});
