import type { RenderTarget } from '../../../engine/drawing/render-targets.js';
import type { FilterInput } from '../../../engine/filters/filter.js';
import { type ShaderCall, texturesOf, UserPrograms } from './user-programs.js';
import type { WebglTargets } from './webgl-targets.js';

/** The targets do not hold these themselves, so that a game without shaders does not bundle them. */
const programsByTargets = /* @__PURE__ */ new WeakMap<WebglTargets, UserPrograms>();

/** Runs a user's shader over a render target of the WebGL renderer. Returns a message if the shader cannot run. */
export function shadeTarget(
  targets: WebglTargets,
  call: ShaderCall,
  image: RenderTarget,
  input: FilterInput,
): string | undefined {
  if (targets.isLost) return undefined;
  // A sampler must have a texture even if the shader ignores it.
  const inputs = [null, ...texturesOf(call)].map((texture) => texture ?? image.texture);
  if (!inputs.every((texture) => targets.canRead(texture)))
    return `${call.shader.title} cannot read an image that exceeds this GPU's size limit`;
  const programs = programsByTargets.get(targets) ?? new UserPrograms(targets.gl);
  programsByTargets.set(targets, programs);
  const failure = programs.use(call, image, input);
  if (!failure) targets.shade(image, inputs);
  return targets.isLost ? undefined : failure;
}
