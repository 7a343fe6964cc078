import { Accessible as AccessibleData } from '../components/page/accessible.js';
import { HtmlElement as HtmlElementData } from '../components/page/html-element.js';
import { live } from '../engine/live-world.js';
import { aString, check } from '../engine/rules.js';
import type { World } from '../engine/world.js';
import { Followers } from '../renderers/elements/followers.js';
import { StandIns } from '../renderers/elements/stand-ins.js';
import { PAINT_ORDER } from '../systems/order.js';
import { mirrorElements, mirrorGraphics } from '../systems/painters/mirror-entities.js';
import { withPainter } from './transform.js';

/** Tells screen readers of a graphic, by a role and a label. */
export const Accessible = withPainter(AccessibleData, PAINT_ORDER.unseen, mirrorGraphics, { StandIns });

/** Has an element of the page follow the entity's transform, alpha and visibility, in front of the whole canvas. */
export const HtmlElement = withPainter(HtmlElementData, PAINT_ORDER.unseen, mirrorElements, { Followers });

/** Has screen readers say something. It is always taken as plain text, and the game's `announce` event gives it too. */
export function announce(world: World, message: string): void {
  check('announce: the message', message, aString);
  if (!live(world).rerunning) live(world).host.announce(message);
}
