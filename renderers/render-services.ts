import type { DrawList } from '../engine/drawing/draw-list.js';
import type { RenderTargets } from '../engine/drawing/render-targets.js';
import type { Compositor } from './canvas2d/compositor.js';
import type { AccessibilityProxies } from './elements/accessibility-proxies.js';
import type { EntityElements } from './elements/entity-elements.js';
import type { HtmlElementLayer } from './elements/html-element-layer.js';
import type { Flattener } from './flattening/flattener.js';
import type { measureList } from './flattening/group-bounds.js';
import type { CanvasMeter } from './text/canvas-meter.js';
import type { openWebglTargets } from './webgl/effects/webgl-targets.js';

/**
 * The classes that a page needs to draw more than sprites. They are needed during a frame, so they cannot be loaded by
 * `import()`. Instead, the plugins that need a class provide it, and a bundle without those plugins omits it.
 */
export interface RenderServices {
  Flattener?: typeof Flattener;
  /** Returns undefined if the browser cannot run the kernel for effects. Groups are then drawn on canvases. */
  openCompositorTargets?(compositor: Compositor): RenderTargets | undefined;
  openWebglTargets?: typeof openWebglTargets;
  /** Brings the render textures that a list shows up to date, in the flattener's current render targets. */
  drawRenderTextures?(flattener: Flattener, list: DrawList): void;
  /** For a host without a DOM: runs code that creates canvases. */
  withCanvases?<Result>(work: () => Result): Result;
  measureList?: typeof measureList;
  CanvasMeter?: typeof CanvasMeter;
  EntityElements?: typeof EntityElements;
  HtmlElementLayer?: typeof HtmlElementLayer;
  AccessibilityProxies?: typeof AccessibilityProxies;
}

export function requireService<Name extends keyof RenderServices>(
  services: RenderServices,
  name: Name,
): NonNullable<RenderServices[Name]> {
  const service = services[name];
  if (service) return service;
  throw new Error(`no plugin has provided the ${name}. This is a bug in Kinora`);
}
