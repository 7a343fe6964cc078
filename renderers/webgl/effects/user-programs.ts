import type { Texture } from '../../../engine/drawing/texture.js';
import type { FilterInput, PixelPlace } from '../../../engine/filters/filter.js';
import { numbersOf, type UniformRecord, type UniformType } from '../../../engine/filters/shader/uniforms.js';
import type { UserShader } from '../../../engine/filters/shader/user-shader.js';
import { FIRST_INPUT_UNIT } from './framebuffer.js';
import { linkPass } from './passes.js';

/** A game that generates shaders without end must not fill the GPU with them. */
const MAX_PROGRAMS = 256;
/** A frame that `kinoraSample` reads as transparent. */
const NO_FRAME = [0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0];

/** One run of a user's shader. */
export interface ShaderCall {
  readonly shader: UserShader;
  readonly values: UniformRecord;
  readonly time: number;
}

interface Size {
  readonly width: number;
  readonly height: number;
}

interface UserProgram {
  readonly handle: WebGLProgram;
  readonly locations: Map<string, WebGLUniformLocation | null>;
}

/** The textures of a call, in the order of the shader's inputs after the first. */
export const texturesOf = ({ shader, values }: ShaderCall): (Texture | null)[] =>
  shader.textures.map(({ name }) => values[name] as Texture | null);

function setUniform(
  gl: WebGL2RenderingContext,
  location: WebGLUniformLocation | null,
  type: UniformType,
  numbers: number[],
): void {
  if (type === 'int' || type === 'bool') gl.uniform1iv(location, numbers);
  else if (type === 'float') gl.uniform1fv(location, numbers);
  else if (type === 'color') gl.uniform4fv(location, numbers);
  else if (type.startsWith('vec')) gl[`uniform${type[3] as '2' | '3' | '4'}fv`](location, numbers);
  else gl[`uniformMatrix${type[3] as '2' | '3' | '4'}fv`](location, false, numbers);
}

function frameOf({ region, box, width, height, turned, source }: Texture, pixelArt: boolean): number[] {
  const fractions = [box.x / width, box.y / height, box.width / width, box.height / height];
  return [
    region.x,
    region.y,
    region.width,
    region.height,
    ...fractions,
    +turned,
    +!(source.pixelArt ?? pixelArt),
    1,
    0,
  ];
}

/** Compiles users' shaders for one context, and sets their uniforms. */
export class UserPrograms {
  readonly #gl: WebGL2RenderingContext;
  /** A program or the compiler's log for each source, so that equal shaders are compiled once. */
  readonly #bySource = new Map<string, UserProgram | string>();

  constructor(gl: WebGL2RenderingContext) {
    this.#gl = gl;
  }

  /** Makes a shader the current program, ready to filter an image. Returns a message if it cannot be compiled. */
  use(call: ShaderCall, image: Size, place: PixelPlace & Partial<FilterInput>): string | undefined {
    const gl = this.#gl;
    const { shader, values, time } = call;
    const program = this.#bySource.get(shader.source) ?? this.#compile(shader);
    if (typeof program === 'string') return shader.explain(program);
    const { handle, locations } = program;
    const find = (name: string): WebGLUniformLocation | null => {
      if (!locations.has(name)) locations.set(name, gl.getUniformLocation(handle, name));
      return locations.get(name) ?? null;
    };
    const { x, y, scaleX, scaleY } = place;
    const bounds = place.bounds ?? { x, y, width: image.width / scaleX, height: image.height / scaleY };
    gl.useProgram(handle);
    gl.uniform1f(find('time'), time);
    gl.uniform2f(find('contentOrigin'), bounds.x, bounds.y);
    gl.uniform2f(find('contentSize'), bounds.width, bounds.height);
    gl.uniform2f(find('texelSize'), 1 / (bounds.width * scaleX), 1 / (bounds.height * scaleY));
    gl.uniform4f(
      find('kinoraArea'),
      (x - bounds.x) / bounds.width,
      (y - bounds.y) / bounds.height,
      image.width,
      image.height,
    );
    for (const { name, type } of shader.numeric) setUniform(gl, find(name), type, numbersOf(type, values[name]));
    const pixelArt = place.content?.surface.pixelArt ?? false;
    for (const [index, texture] of texturesOf(call).entries()) {
      gl.uniformMatrix3x4fv(find(`kinoraFrame${index + 1}`), false, texture ? frameOf(texture, pixelArt) : NO_FRAME);
      gl.uniform2f(find(`${shader.textures[index].name}Size`), texture?.width ?? 1, texture?.height ?? 1);
    }
    return undefined;
  }

  #compile({ source, textures }: UserShader): UserProgram | string {
    const gl = this.#gl;
    for (const [oldSource, oldest] of this.#bySource) {
      if (this.#bySource.size < MAX_PROGRAMS) break;
      if (typeof oldest !== 'string') gl.deleteProgram(oldest.handle);
      this.#bySource.delete(oldSource);
    }
    const handle = linkPass(gl, source);
    const program = typeof handle === 'string' ? handle : { handle, locations: new Map() };
    this.#bySource.set(source, program);
    if (typeof handle === 'string') return program;
    gl.useProgram(handle);
    for (let input = 0; input <= textures.length; input++)
      gl.uniform1i(gl.getUniformLocation(handle, `kinoraInput${input}`), FIRST_INPUT_UNIT + input);
    return program;
  }
}
