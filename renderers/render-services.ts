import type { AccessibilityProxies } from './elements/accessibility-proxies.js';
import type { HtmlElementLayer } from './elements/html-element-layer.js';
import type { Flattener } from './flattening/flattener.js';
import type { CanvasMeter } from './text/canvas-meter.js';

/**
 * What a page needs in order to show more than sprites. It is wanted in mid-frame, so it cannot load by `import()`.
 * The features that call for each part hand it over instead, and a bundle that names none of them is without it.
 */
export interface RenderServices {
  Flattener?: typeof Flattener;
  CanvasMeter?: typeof CanvasMeter;
  HtmlElementLayer?: typeof HtmlElementLayer;
  AccessibilityProxies?: typeof AccessibilityProxies;
}

export function requireService<Name extends keyof RenderServices>(
  services: RenderServices,
  name: Name,
): NonNullable<RenderServices[Name]> {
  const service = services[name];
  if (service) return service;
  throw new Error(`no feature has provided the ${name}. This is a fault in Kinora`);
}
