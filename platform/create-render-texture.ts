import type { Texture } from '../engine/drawing/texture.js';
import { corePlugin } from '../engine/plugins/plugin.js';
import type { World } from '../engine/world.js';
import { addRenderTexture, type RenderTextureOptions, renderTexturePlugin } from '../plugins/core/render-textures.js';
import type { RenderServices } from '../renderers/render-services.js';
import { CanvasPictureHost } from '../renderers/render-textures/canvas-picture-host.js';
import { drawRenderTextures } from '../renderers/render-textures/picture-drawer.js';
import { effectServices } from './page-components.js';

const renderTextureServices = /* @__PURE__ */ corePlugin(
  'renderTextureServices',
  ({ world }) => {
    const services: RenderServices | undefined = world.host.renderServices;
    if (!services) return;
    services.drawRenderTextures = drawRenderTextures;
    world.plugins.get(renderTexturePlugin).registry.host = new CanvasPictureHost(services, world.host.warn);
  },
  renderTexturePlugin,
  effectServices,
);

/**
 * Creates a texture that the game can draw into, with `RenderToTexture` or `drawToTexture`. It lives until its owner is
 * despawned or its scene ends, so create it in `setup` and not in each step.
 */
export function createRenderTexture(world: World, options: RenderTextureOptions): Texture {
  return addRenderTexture(world, options, renderTextureServices);
}
