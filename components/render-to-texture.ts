import { isRenderTexture } from '../engine/drawing/render-textures/render-source.js';
import { defineComponent } from '../engine/ecs/component.js';
import { withRule } from '../engine/ecs/fields.js';
import type { Rule } from '../engine/rules.js';
import { textureField } from './graphics/fields.js';

export const aRenderTexture: Rule = {
  expects: 'a texture that createRenderTexture returned',
  accepts: isRenderTexture,
};

export const RenderToTexture = defineComponent('kinora.RenderToTexture', {
  /** A texture from `createRenderTexture`. With null, the entity is drawn nowhere. */
  texture: withRule(
    textureField(),
    { expects: `${aRenderTexture.expects}, or null`, accepts: (value) => value === null || isRenderTexture(value) },
    true,
  ),
});

/** This component is internal. Its entity ties a render texture's life to a scene and to an owner. */
export const RenderTexture = defineComponent('kinora.RenderTexture', { texture: textureField() });
