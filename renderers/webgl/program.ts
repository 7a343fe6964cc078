import { fragmentShader, vertexShader } from './shaders.js';

/** WebGL2 guarantees 16 samplers in a fragment shader, and 32 texture units in total. Images use the first 16 units. */
export const MAX_SAMPLERS = 16;
export const QUADS_UNIT = 16;
export const RECORDS_UNIT = 17;
export const UPLOAD_UNIT = 18;
export const BACKDROP_UNIT = 19;
// Units 24 to 31 belong to the passes in effects/.

export interface Program {
  readonly handle: WebGLProgram;
  readonly surfaceSize: WebGLUniformLocation | null;
  /** The blend mode. Only the program that reads the backdrop has this uniform. */
  readonly mode: WebGLUniformLocation | null;
}

/** Compiles and links a program, and makes it the current one. */
export function linkProgram(gl: WebGL2RenderingContext, vertexSource: string, fragmentSource: string): WebGLProgram {
  const handle = gl.createProgram();
  const sources = [
    [gl.VERTEX_SHADER, vertexSource],
    [gl.FRAGMENT_SHADER, fragmentSource],
  ] as const;
  const shaders = sources.flatMap(([type, source]) => {
    const shader = gl.createShader(type);
    if (!shader) return [];
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(handle, shader);
    return [shader];
  });
  gl.linkProgram(handle);
  if (!gl.getProgramParameter(handle, gl.LINK_STATUS) && !gl.isContextLost()) {
    const logs = [gl.getProgramInfoLog(handle), ...shaders.map((shader) => gl.getShaderInfoLog(shader))];
    throw new Error(`WebGL could not build its shaders: ${logs.join(' ').trim()}`);
  }
  gl.useProgram(handle);
  return handle;
}

export function createProgram(
  gl: WebGL2RenderingContext,
  samplers: number,
  clampsToRegion: boolean,
  hasFills = false,
  finish?: string,
): Program {
  const handle = linkProgram(gl, vertexShader(hasFills), fragmentShader(samplers, clampsToRegion, hasFills, finish));
  gl.uniform1i(gl.getUniformLocation(handle, 'quads'), QUADS_UNIT);
  gl.uniform1i(gl.getUniformLocation(handle, 'records'), RECORDS_UNIT);
  gl.uniform1iv(gl.getUniformLocation(handle, 'images'), [...Array(samplers).keys()]);
  gl.uniform1i(gl.getUniformLocation(handle, 'backdrop'), BACKDROP_UNIT);
  return {
    handle,
    surfaceSize: gl.getUniformLocation(handle, 'surfaceSize'),
    mode: gl.getUniformLocation(handle, 'mode'),
  };
}

/** Sets the filter of the bound texture. */
export function setSmoothing(gl: WebGL2RenderingContext, smooth: boolean): void {
  for (const filter of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER]) {
    gl.texParameteri(gl.TEXTURE_2D, filter, smooth ? gl.LINEAR : gl.NEAREST);
  }
}

/** Creates a texture with no smoothing, no mipmaps and no wrapping, and leaves it bound to `unit`. */
export function createTexture(gl: WebGL2RenderingContext, unit: number): WebGLTexture {
  const texture = gl.createTexture();
  gl.activeTexture(gl.TEXTURE0 + unit);
  gl.bindTexture(gl.TEXTURE_2D, texture);
  setSmoothing(gl, false);
  for (const wrap of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) gl.texParameteri(gl.TEXTURE_2D, wrap, gl.CLAMP_TO_EDGE);
  return texture;
}
