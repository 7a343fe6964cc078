import { type Component, defineComponent } from '../engine/ecs/component.js';
import { type Filter, type FilterInput, fastFilter, type PixelPlace, type Pixels } from '../engine/filters/filter.js';
import { nonNegative } from '../engine/filters/sanitize.js';
import { fieldsOf, uniformsFromFields } from '../engine/filters/shader/uniform-fields.js';
import type { Uniform, UniformFields, UniformValues } from '../engine/filters/shader/uniform-types.js';
import { changeUniforms, type UniformRecord } from '../engine/filters/shader/uniforms.js';
import { UserShader } from '../engine/filters/shader/user-shader.js';
import type { Color } from '../engine/maths/color.js';
import { withPlugin } from '../engine/plugins/plugin.js';
import { aFunction, anObject, aString, check, checkOptions, zeroOrMore } from '../engine/rules.js';
import { asEffect } from '../plugins/core/effects.js';
import { shadeOffscreen } from '../renderers/webgl/effects/offscreen-shading.js';
import { shadeTarget } from '../renderers/webgl/effects/shade-target.js';
import { type ShaderCall, texturesOf } from '../renderers/webgl/effects/user-programs.js';
import type { WebglTargets } from '../renderers/webgl/effects/webgl-targets.js';
import { effectServices } from './page-components.js';

/** Just after `Filters`. */
const COMPONENT_ORDER = 501;

/** Options for `shaderFilter`. */
export interface ShaderFilterOptions<Uniforms> {
  /**
   * GLSL ES 3.00 that defines `vec4 shade(vec2 uv)`, which returns a premultiplied colour. It can use `image(uv)`,
   * `time`, `contentOrigin`, `contentSize`, `texelSize` and the uniforms, without declaring them.
   */
  readonly glsl: string;
  /** The initial value of each uniform. A texture becomes a GLSL function of its name, which takes a `uv`. */
  readonly uniforms?: Uniforms;
  /** Names the shader in errors and warnings. */
  readonly name?: string;
  /** How far beyond the image the shader reads or writes, in local pixels, or a function that computes it. */
  readonly padding?: number | ((uniforms: UniformValues<NoInfer<Uniforms>>) => number);
  /** The same effect on the CPU, for hosts without WebGL, such as Node. It changes the pixels in place. */
  readonly apply?: (
    pixels: Pixels,
    place: PixelPlace,
    uniforms: UniformValues<NoInfer<Uniforms>> & { readonly time: number },
  ) => void;
}

/** A shader with a value for each of its uniforms. It never changes, so snapshots can share it. */
export interface ShaderFilter<Uniforms = Record<never, Uniform>> extends Filter {
  readonly uniforms: UniformValues<Uniforms>;
  /** Returns the same shader with other values. Nothing is compiled again. */
  with(changes: Partial<UniformValues<Uniforms, Color>>): ShaderFilter<Uniforms>;
  /**
   * Defines a component that applies the shader, and whose fields are the uniforms, so that they can be tweened. Call it
   * once, as you would `defineComponent`.
   */
  toComponent(name: string): Component<UniformFields<Uniforms>>;
}

type Options = ShaderFilterOptions<Record<string, Uniform>>;
type Values = UniformValues<Record<string, Uniform>>;

/** A shader with its options. It creates the filter for each set of values. */
class ShaderDefinition {
  readonly #shader: UserShader;
  readonly #options: Options;
  /** What has gone to the console, for a custom renderer that calls `apply` itself. */
  readonly #logged = new Set<string>();

  constructor(shader: UserShader, options: Options) {
    this.#shader = shader;
    this.#options = options;
  }

  publish(values: UniformRecord): ShaderFilter {
    const { title, uniforms } = this.#shader;
    return {
      ...this.#filterOf(values),
      uniforms: values,
      with: (changes) => this.publish(changeUniforms(title, uniforms, values, changes)),
      toComponent: (name) => {
        const effect = asEffect(defineComponent(name, fieldsOf(title, uniforms, values)), {
          order: COMPONENT_ORDER,
          create: (fields) => [this.#filterOf(uniformsFromFields(uniforms, values, fields))],
        });
        return withPlugin(effect, effectServices);
      },
    };
  }

  #filterOf(values: UniformRecord): Filter {
    const shader = this.#shader;
    const { padding: given = 0 } = this.#options;
    const padding = nonNegative(typeof given === 'function' ? given(values as Values) : given);
    let latest = { time: 0, filter: this.#filterFor({ shader, values, time: 0 }, padding) };
    if (!shader.usesTime) return latest.filter;
    const forFrame = (time: number): Filter => {
      if (time !== latest.time) latest = { time, filter: this.#filterFor({ shader, values, time }, padding) };
      return latest.filter;
    };
    return { ...latest.filter, forFrame };
  }

  #filterFor(call: ShaderCall, padding: number): Filter {
    const { apply } = this.#options;
    return fastFilter(
      (pixels, place) => {
        const outcome = shadeOffscreen(call, pixels, place);
        if (outcome === true) return;
        if (outcome) this.#warn(place, outcome);
        if (apply) apply(pixels, place, { ...call.values, time: call.time } as Values & { time: number });
        else if (!outcome)
          this.#warn(
            place,
            `${call.shader.title} is not applied, because there is no WebGL2 here and it has no "apply" option`,
          );
      },
      (operations, image, input) => {
        if (operations.kind !== 'webgl') return false;
        const failure = shadeTarget(operations as WebglTargets, call, image, input);
        if (failure) this.#warn(input, failure);
        return !(failure && apply);
      },
      { padding, textures: texturesOf(call).filter((texture) => texture !== null) },
    );
  }

  #warn({ warn }: Partial<FilterInput>, message: string): void {
    if (warn) warn(message);
    else if (this.#logged.size < this.#logged.add(message).size) console.warn(`Kinora: ${message}`);
  }
}

/**
 * Creates a filter from a GLSL fragment shader, for `Filters` on an entity or a camera. It works on both renderers, and is
 * fastest on WebGL. A shader that does not compile raises one warning with its line numbers, and the game goes on.
 */
export function shaderFilter<const Uniforms extends Readonly<Record<string, Uniform>> = Record<never, Uniform>>(
  options: ShaderFilterOptions<Uniforms>,
): ShaderFilter<Uniforms> {
  checkOptions('shaderFilter', options, {
    glsl: aString,
    uniforms: anObject,
    name: aString,
    padding: {
      expects: `${zeroOrMore.expects}, or a function`,
      accepts: (value) => zeroOrMore.accepts(value) || aFunction.accepts(value),
    },
    apply: aFunction,
  });
  check('shaderFilter: the option "glsl"', options.glsl, aString);
  const title = options.name ? `shaderFilter "${options.name}"` : 'shaderFilter';
  const shader = new UserShader(title, options.glsl, options.uniforms ?? {});
  const values = Object.freeze(Object.fromEntries(shader.uniforms.map(({ name, initial }) => [name, initial])));
  return new ShaderDefinition(shader, { ...options } as Options).publish(values) as ShaderFilter<Uniforms>;
}
