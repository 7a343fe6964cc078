import { bool, defineComponent, entity } from '../../core.js';

/** Add it to a dynamic body, and each step writes in it on which sides the body met something solid. */
export const Touching = defineComponent('Touching', {
  left: bool(false),
  right: bool(false),
  up: bool(false),
  down: bool(false),
  /** The body or tile layer that holds it up against its gravity, or that is under it if it has none. */
  ground: entity(),
});
