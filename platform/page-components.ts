// The public components that a page needs more than the sprite renderer for. That code is needed in mid-frame, so it
// cannot be loaded by `import()`. Each component brings it instead, and a game that names none of them does not bundle it.

import { corePlugin, type Plugin, withPlugin } from '../engine/plugins/plugin.js';
import { Camera as CoreCamera } from '../plugins/core/camera.js';
import {
  Blend as CoreBlend,
  Blur as CoreBlur,
  Cache as CoreCache,
  ColorAdjust as CoreColorAdjust,
  Filters as CoreFilters,
  Mask as CoreMask,
  Shadow as CoreShadow,
} from '../plugins/core/effects.js';
import { Button as CoreButton } from '../plugins/core/events/pointer.js';
import { NineSlice as CoreNineSlice } from '../plugins/core/graphics/nine-slice.js';
import { Shape as CoreShape } from '../plugins/core/graphics/shape.js';
import { Text as CoreText } from '../plugins/core/graphics/text.js';
import { TilingSprite as CoreTilingSprite } from '../plugins/core/graphics/tiling-sprite.js';
import { Accessible as CoreAccessible, HtmlElement as CoreHtmlElement } from '../plugins/core/page.js';
import { openCompositorTargets } from '../renderers/canvas2d/effects/compositor-targets.js';
import { AccessibilityProxies } from '../renderers/elements/accessibility-proxies.js';
import { EntityElements } from '../renderers/elements/entity-elements.js';
import { HtmlElementLayer } from '../renderers/elements/html-element-layer.js';
import { Flattener } from '../renderers/flattening/flattener.js';
import { measureList } from '../renderers/flattening/group-bounds.js';
import type { RenderServices } from '../renderers/render-services.js';
import { GlyphMeter } from '../renderers/text/glyphs/glyph-meter.js';
import { openWebglTargets } from '../renderers/webgl/effects/webgl-targets.js';

/** A plugin that hands renderer classes to the page. Other hosts have their own. */
function providing(name: string, services: RenderServices): Plugin {
  return corePlugin(name, ({ world }) => void Object.assign(world.host.renderServices ?? {}, services));
}

const flattening = /* @__PURE__ */ providing('flattening', { Flattener, measureList });
/** For a component that makes groups or uses blend modes. */
export const effectServices = /* @__PURE__ */ providing('effectServices', {
  Flattener,
  measureList,
  openCompositorTargets,
  openWebglTargets,
});
const textServices = /* @__PURE__ */ providing('textServices', { CanvasMeter: GlyphMeter, Flattener, measureList });
const buttonServices = /* @__PURE__ */ providing('buttonServices', {
  EntityElements,
  AccessibilityProxies,
  Flattener,
  measureList,
});
const accessibility = /* @__PURE__ */ providing('accessibility', { EntityElements, AccessibilityProxies });
const htmlElements = /* @__PURE__ */ providing('htmlElements', { EntityElements, HtmlElementLayer });

/** Shows a vector path at the entity's `Transform`, sharp at any scale. To change what it shows, give it another path. */
export const Shape = /* @__PURE__ */ withPlugin(CoreShape, flattening);

/** Shows text in any CSS font at the entity's `Transform`, in front of the entity's other graphics. */
export const Text = /* @__PURE__ */ withPlugin(CoreText, textServices);

/** Stretches a texture to any size, but keeps its corners unscaled. */
export const NineSlice = /* @__PURE__ */ withPlugin(CoreNineSlice, flattening);

/** Repeats a texture over a rectangle. */
export const TilingSprite = /* @__PURE__ */ withPlugin(CoreTilingSprite, flattening);

// A camera draws its fade as a shape.
/** Shows its scene, centred on the position of its `Transform`. It adds a `Transform` if there is none. */
export const Camera = /* @__PURE__ */ withPlugin(CoreCamera, flattening);

/** The blend mode of an entity and of each of its descendants. Together with another effect, they blend as one image. */
export const Blend = /* @__PURE__ */ withPlugin(CoreBlend, effectServices);

/** Blurs an entity with its descendants. */
export const Blur = /* @__PURE__ */ withPlugin(CoreBlur, effectServices);

/** Caches an entity and its descendants as one image, which is redrawn when they change. Its alpha fades them as one. */
export const Cache = /* @__PURE__ */ withPlugin(CoreCache, effectServices);

/** Changes the colours of an entity with its descendants. */
export const ColorAdjust = /* @__PURE__ */ withPlugin(CoreColorAdjust, effectServices);

/** A list of filters, your own included, for an entity with its descendants. They run after `ColorAdjust` and before `Blur`. */
export const Filters = /* @__PURE__ */ withPlugin(CoreFilters, effectServices);

/** Makes the entity a mask. It is not drawn, and its parent and siblings are drawn and hit only where it would be. */
export const Mask = /* @__PURE__ */ withPlugin(CoreMask, effectServices);

/** Draws a drop shadow or a glow behind an entity with its descendants. */
export const Shadow = /* @__PURE__ */ withPlugin(CoreShadow, effectServices);

/** Makes an entity one target that can be clicked, or focused with Tab and activated by Enter, Space or a screen reader. */
export const Button = /* @__PURE__ */ withPlugin(CoreButton, buttonServices);

/** Describes a graphic to screen readers, with an ARIA role and a label. */
export const Accessible = /* @__PURE__ */ withPlugin(CoreAccessible, accessibility);

/** Makes an HTML element follow the entity's transform, alpha and visibility, in front of the whole canvas. */
export const HtmlElement = /* @__PURE__ */ withPlugin(CoreHtmlElement, htmlElements);
