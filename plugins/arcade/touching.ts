import { bool, defineComponent, entity } from '../../core.js';

/** Add this to a dynamic body, and each step records on which sides the body touched something solid. */
export const Touching = defineComponent('Touching', {
  left: bool(false),
  right: bool(false),
  up: bool(false),
  down: bool(false),
  /**
   * The body or tile layer that supports this body against its gravity, or that is under it if it has no gravity. 0 for
   * none.
   */
  ground: entity(),
});
