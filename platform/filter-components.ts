// The components that are built-in filters. Each brings its own code for every renderer, so a game bundles only those
// that it names.
import { Bloom as BloomData } from '../components/effects/bloom.js';
import { ColorLookup as ColorLookupData } from '../components/effects/color-lookup.js';
import { Displacement as DisplacementData } from '../components/effects/displacement.js';
import { Dissolve as DissolveData } from '../components/effects/dissolve.js';
import { Glow as GlowData } from '../components/effects/glow.js';
import { Outline as OutlineData } from '../components/effects/outline.js';
import { Pixelate as PixelateData } from '../components/effects/pixelate.js';
import { Vignette as VignetteData } from '../components/effects/vignette.js';
import { Wipe as WipeData } from '../components/effects/wipe.js';
import type { Component, Fields } from '../engine/ecs/component.js';
import { withPlugin } from '../engine/plugins/plugin.js';
import { asEffect, type EffectFilters } from '../plugins/core/effects.js';
import { bloomFilters } from '../renderers/filters/bloom.js';
import { colorLookupFilters } from '../renderers/filters/color-lookup.js';
import { displacementFilters } from '../renderers/filters/displacement.js';
import { dissolveFilters } from '../renderers/filters/dissolve.js';
import { glowFilters } from '../renderers/filters/glow.js';
import { outlineFilters } from '../renderers/filters/outline.js';
import { pixelateFilters } from '../renderers/filters/pixelate.js';
import { vignetteFilters } from '../renderers/filters/vignette.js';
import { wipeFilters } from '../renderers/filters/wipe.js';
import { effectServices } from './page-components.js';

function asFilter<F extends Fields>(data: Component<F>, filters: EffectFilters<F>): Component<F> {
  return withPlugin(asEffect(data, filters), effectServices);
}

/** Makes the bright parts of an entity, or of a camera's view, spill light around them. */
export const Bloom = /* @__PURE__ */ asFilter(BloomData, { order: 700, create: bloomFilters });

/** Replaces the colours of an entity, or of a camera's view, through a look-up table (LUT), for colour grading. */
export const ColorLookup = /* @__PURE__ */ asFilter(ColorLookupData, { order: 150, create: colorLookupFilters });

/** Distorts an entity, or a camera's view, by a repeating map, as water or hot air does. */
export const Displacement = /* @__PURE__ */ asFilter(DisplacementData, { order: 200, create: displacementFilters });

/** Burns holes into an entity, or into a camera's view, until nothing is left. Picking ignores the holes. */
export const Dissolve = /* @__PURE__ */ asFilter(DissolveData, { order: 250, create: dissolveFilters });

/** Draws a soft halo of one colour around an entity, or around everything that a camera sees. */
export const Glow = /* @__PURE__ */ asFilter(GlowData, { order: 350, tracesEdges: true, create: glowFilters });

/** Draws a line of one colour around an entity, or around everything that a camera sees. */
export const Outline = /* @__PURE__ */ asFilter(OutlineData, { order: 300, tracesEdges: true, create: outlineFilters });

/** Shows an entity, or a camera's view, as squares of one colour each. */
export const Pixelate = /* @__PURE__ */ asFilter(PixelateData, { order: 600, create: pixelateFilters });

/** Fades the edges of an entity, or of a camera's view, to a colour. Transparent pixels stay transparent. */
export const Vignette = /* @__PURE__ */ asFilter(VignetteData, { order: 920, create: vignetteFilters });

/** Hides an entity, or a camera's view, behind a moving line or a closing circle. Picking ignores it. */
export const Wipe = /* @__PURE__ */ asFilter(WipeData, { order: 950, create: wipeFilters });
