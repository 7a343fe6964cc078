import { Accessible as AccessibleData } from '../../components/page/accessible.js';
import { HtmlElement as HtmlElementData } from '../../components/page/html-element.js';
import { toInternal } from '../../engine/internal-world.js';
import { aString, check } from '../../engine/rules.js';
import type { World } from '../../engine/world.js';
import { PAINT_ORDER } from '../../systems/paint-order.js';
import { createAccessiblePainter, createHtmlElementPainter } from '../../systems/painters/overlay-painters.js';
import { withPainter } from './transform.js';

export const Accessible = withPainter(AccessibleData, PAINT_ORDER.invisible, ({ world }) =>
  createAccessiblePainter(world),
);

export const HtmlElement = withPainter(HtmlElementData, PAINT_ORDER.invisible, ({ world }) =>
  createHtmlElementPainter(world),
);

/**
 * Makes screen readers speak a message, which is always treated as plain text. The game also emits it as an `announce`
 * event.
 */
export function announce(world: World, message: string): void {
  const { sideEffects, host } = toInternal(world);
  check('announce: the message', message, aString);
  sideEffects.run(() => host.announce(message));
}
