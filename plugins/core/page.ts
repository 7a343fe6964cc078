import { Accessible as AccessibleData } from '../../components/page/accessible.js';
import { HtmlElement as HtmlElementData } from '../../components/page/html-element.js';
import { toInternal } from '../../engine/internal-world.js';
import { aString, check } from '../../engine/rules.js';
import type { World } from '../../engine/world.js';
import { AccessibilityProxies } from '../../renderers/elements/accessibility-proxies.js';
import { HtmlElementLayer } from '../../renderers/elements/html-element-layer.js';
import { PAINT_ORDER } from '../../systems/order.js';
import { createAccessiblePainter, createHtmlElementPainter } from '../../systems/painters/overlay-painters.js';
import { withPainter } from './transform.js';

/** Tells screen readers of a graphic, by a role and a label. */
export const Accessible = withPainter(AccessibleData, PAINT_ORDER.unseen, createAccessiblePainter, {
  AccessibilityProxies,
});

/** Has an element of the page follow the entity's transform, alpha and visibility, in front of the whole canvas. */
export const HtmlElement = withPainter(HtmlElementData, PAINT_ORDER.unseen, createHtmlElementPainter, {
  HtmlElementLayer,
});

/** Has screen readers say something. It is always taken as plain text, and the game's `announce` event gives it too. */
export function announce(world: World, message: string): void {
  check('announce: the message', message, aString);
  if (!toInternal(world).resimulating) toInternal(world).host.announce(message);
}
