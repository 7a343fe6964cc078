// A pass runs one fragment shader over every pixel of the viewport.
import type { Texture } from '../../../engine/drawing/texture.js';
import type { ImageTextures } from '../image-textures.js';
import { FIRST_INPUT_UNIT, MAX_INPUTS } from './framebuffer.js';

/** One triangle that covers the viewport. */
const VERTEX_SHADER = `#version 300 es
void main() {
  gl_Position = vec4((gl_VertexID & 1) * 4 - 1, (gl_VertexID & 2) * 2 - 1, 0, 1);
}`;

/**
 * A sample stays half a texel inside the region, so that no neighbouring texel bleeds in. It then fades out over one
 * texel, as if the region had a transparent border.
 */
const inputFunctions = (index: number): string => `
uniform sampler2D input${index};

vec2 size${index}() {
  return regions[${index}].zw;
}

vec4 texel${index}(ivec2 at) {
  ivec2 inside = clamp(at, ivec2(0), ivec2(size${index}()) - 1);
  return texelFetch(input${index}, ivec2(regions[${index}].xy) + inside, 0) * float(inside == at);
}

vec4 sample${index}(vec2 at) {
  vec2 inside = clamp(at, vec2(0.5), size${index}() - 0.5);
  vec2 coverage = max(1.0 - abs(at - inside), 0.0);
  vec2 position = (regions[${index}].xy + inside) * texelSizes[${index}];
  return textureLod(input${index}, position, 0.0) * (coverage.x * coverage.y);
}`;

const fragmentShader = (glsl: string, inputs: number, numbers: number): string => `#version 300 es
precision highp float;
precision highp int;
uniform float numbers[${Math.max(1, numbers)}];
uniform vec2 outputSize;
uniform vec4 regions[${Math.max(1, inputs)}];
uniform vec2 texelSizes[${Math.max(1, inputs)}];
out vec4 shadedColor;
${Array.from({ length: inputs }, (_, index) => inputFunctions(index)).join('\n')}
${glsl}

void main() {
  shadedColor = shade(gl_FragCoord.xy);
}`;

interface Pass {
  readonly program: WebGLProgram;
  readonly numbers: WebGLUniformLocation | null;
  readonly outputSize: WebGLUniformLocation | null;
  readonly regions: WebGLUniformLocation | null;
  readonly texelSizes: WebGLUniformLocation | null;
}

/** Returns the program of a pass, or the compiler's log if it cannot be built. */
export function linkPass(gl: WebGL2RenderingContext, fragmentSource: string): WebGLProgram | string {
  const program = gl.createProgram();
  const shaders = [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER].flatMap((type, index) => {
    const shader = gl.createShader(type);
    if (!shader) return [];
    gl.shaderSource(shader, index === 0 ? VERTEX_SHADER : fragmentSource);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    return [shader];
  });
  if (shaders.length < 2) return '';
  gl.linkProgram(program);
  const isLinked = gl.getProgramParameter(program, gl.LINK_STATUS);
  const log = isLinked ? '' : gl.getShaderInfoLog(shaders[1]) || gl.getProgramInfoLog(program);
  for (const shader of shaders) gl.deleteShader(shader);
  if (isLinked) return program;
  gl.deleteProgram(program);
  return log ?? '';
}

/** A sampler object overrides a texture's own filter, so that a pass can also smooth pixel art. */
export function bindInputSamplers(gl: WebGL2RenderingContext): void {
  const sampler = gl.createSampler();
  if (!sampler) return;
  gl.samplerParameteri(sampler, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  for (const wrap of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) gl.samplerParameteri(sampler, wrap, gl.CLAMP_TO_EDGE);
  for (let input = 0; input < MAX_INPUTS; input++) gl.bindSampler(FIRST_INPUT_UNIT + input, sampler);
}

/** Compiles and runs the GLSL of `PixelProgram`s. */
export class Passes {
  readonly #gl: WebGL2RenderingContext;
  readonly #images: ImageTextures;
  /** For each GLSL source, its passes by the count of numbers and of inputs. */
  readonly #passes = new Map<string, Pass[]>();
  readonly #regions = new Float32Array(4 * MAX_INPUTS);
  readonly #texelSizes = new Float32Array(2 * MAX_INPUTS);

  constructor(gl: WebGL2RenderingContext, images: ImageTextures) {
    this.#gl = gl;
    this.#images = images;
    bindInputSamplers(gl);
  }

  bindInputs(inputs: readonly Texture[]): void {
    const gl = this.#gl;
    for (let index = 0; index < inputs.length; index++) {
      const { handle } = this.#images.use(inputs[index]);
      gl.activeTexture(gl.TEXTURE0 + FIRST_INPUT_UNIT + index);
      gl.bindTexture(gl.TEXTURE_2D, handle);
    }
  }

  /** Makes a pass the current program, and sets its uniforms. Returns false if the context is lost. */
  use(
    glsl: string,
    output: { width: number; height: number },
    inputs: readonly Texture[],
    numbers: Float32Array,
  ): boolean {
    const gl = this.#gl;
    const pass = this.#find(glsl, inputs.length, numbers.length);
    if (!pass) return false;
    gl.useProgram(pass.program);
    for (let index = 0; index < inputs.length; index++) {
      const { region, source } = inputs[index];
      this.#regions[4 * index] = region.x;
      this.#regions[4 * index + 1] = region.y;
      this.#regions[4 * index + 2] = region.width;
      this.#regions[4 * index + 3] = region.height;
      this.#texelSizes[2 * index] = 1 / source.width;
      this.#texelSizes[2 * index + 1] = 1 / source.height;
    }
    if (inputs.length > 0) {
      gl.uniform4fv(pass.regions, this.#regions, 0, 4 * inputs.length);
      gl.uniform2fv(pass.texelSizes, this.#texelSizes, 0, 2 * inputs.length);
    }
    if (numbers.length > 0) gl.uniform1fv(pass.numbers, numbers);
    gl.uniform2f(pass.outputSize, output.width, output.height);
    return true;
  }

  #find(glsl: string, inputs: number, numbers: number): Pass | undefined {
    const variants = this.#passes.get(glsl) ?? [];
    this.#passes.set(glsl, variants);
    const key = numbers * (MAX_INPUTS + 1) + inputs;
    const pass = variants[key] ?? this.#create(glsl, inputs, numbers);
    if (pass) variants[key] = pass;
    return pass;
  }

  #create(glsl: string, inputs: number, numbers: number): Pass | undefined {
    const gl = this.#gl;
    const program = linkPass(gl, fragmentShader(glsl, inputs, numbers));
    if (typeof program === 'string') {
      if (gl.isContextLost()) return undefined;
      throw new Error(`WebGL could not build the shader of an effect: ${program.trim()}`);
    }
    const find = (name: string): WebGLUniformLocation | null => gl.getUniformLocation(program, name);
    gl.useProgram(program);
    for (let index = 0; index < inputs; index++) gl.uniform1i(find(`input${index}`), FIRST_INPUT_UNIT + index);
    return {
      program,
      numbers: find('numbers'),
      outputSize: find('outputSize'),
      regions: find('regions'),
      texelSizes: find('texelSizes'),
    };
  }
}
