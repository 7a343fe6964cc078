import { defineComponent } from '../../engine/ecs/component.js';
import { f32, ref, withRule } from '../../engine/ecs/fields.js';
import type { Rule } from '../../engine/rules.js';

const anElement: Rule = {
  expects: 'an element, a selector or null',
  accepts: (value) => value === null || typeof value === 'string' || (value as Node | undefined)?.nodeType === 1,
};

export const HtmlElement = defineComponent('HtmlElement', {
  /**
   * An element or a CSS selector. A selector lets the scene run in Node too. It is looked up inside the game's parent
   * element first, and then in the whole page.
   */
  element: withRule(ref<HTMLElement | string | null>(null), anElement, true),
  /** The point of the element that is placed at the entity's origin, as a fraction of the element's size. */
  anchorX: f32(0),
  anchorY: f32(0),
});
