// Runs users' shaders for the renderers that have no WebGL context of their own.
import type { Drawable, Texture, TextureSource } from '../../../engine/drawing/texture.js';
import type { PixelPlace, Pixels } from '../../../engine/filters/filter.js';
import { hasCanvasFactory } from '../../scratch-canvas.js';
import { FIRST_INPUT_UNIT, Framebuffer } from './framebuffer.js';
import { bindInputSamplers } from './passes.js';
import { type ShaderCall, texturesOf, UserPrograms } from './user-programs.js';

/** Asking for a context is slow, so after a refusal this many calls go without asking. */
const CALLS_BETWEEN_ATTEMPTS = 300;
/** The framebuffers grow in steps of this many texels, so that a growing image rarely needs new ones. */
const SIZE_STEP = 128;
/** A framebuffer that fits both a wide and a tall image could be huge, so past this size it fits only the latest. */
const MAX_MERGED_TEXELS = 1 << 22;

class OffscreenContext {
  readonly gl: WebGL2RenderingContext;
  readonly #programs: UserPrograms;
  readonly #maxSize: number;
  /** The keys are weak, because the context outlives games. The browser deletes a texture that has been collected. */
  readonly #uploads = new WeakMap<TextureSource, { readonly handle: WebGLTexture; readonly revision?: number }>();
  #framebuffers: readonly Framebuffer[] = [];

  constructor(gl: WebGL2RenderingContext) {
    this.gl = gl;
    this.#programs = new UserPrograms(gl);
    this.#maxSize = gl.getParameter(gl.MAX_TEXTURE_SIZE);
    bindInputSamplers(gl);
  }

  /** Returns a message if it fails. The pixels are unchanged then, and also if the context is lost. */
  shade(call: ShaderCall, pixels: Pixels, place: PixelPlace): string | undefined {
    const { gl } = this;
    const { width, height } = pixels;
    const textures = texturesOf(call);
    const sizes = [pixels, ...textures.map((texture) => texture?.source ?? pixels)];
    if (sizes.some((size) => Math.max(size.width, size.height) > this.#maxSize))
      return `${call.shader.title} cannot read an image that exceeds this GPU's size limit`;
    const failure = this.#programs.use(call, pixels, place);
    if (failure) return failure;
    const [input, output] = this.#reserve(width, height);
    input.write(pixels);
    for (const [index, texture] of [null, ...textures].entries()) {
      gl.activeTexture(gl.TEXTURE0 + FIRST_INPUT_UNIT + index);
      if (!texture) gl.bindTexture(gl.TEXTURE_2D, input.handle);
      else if (!this.#bindTexture(texture))
        return `${call.shader.title} cannot read "${texture.key.split('#')[0]}", which comes from another origin that sends no CORS headers`;
    }
    output.beginPass(width, height);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    const result = output.read(width, height);
    if (!gl.isContextLost()) pixels.data.set(result.data);
    return undefined;
  }

  #reserve(width: number, height: number): readonly Framebuffer[] {
    const { width: oldWidth = 0, height: oldHeight = 0 } = this.#framebuffers[0] ?? {};
    if (width <= oldWidth && height <= oldHeight) return this.#framebuffers;
    for (const framebuffer of this.#framebuffers) framebuffer.delete();
    const keepsSize = Math.max(width, oldWidth) * Math.max(height, oldHeight) <= MAX_MERGED_TEXELS;
    const grow = (old: number, needed: number): number =>
      Math.max(keepsSize ? old : 0, Math.ceil(needed / SIZE_STEP) * SIZE_STEP);
    this.#framebuffers = [0, 1].map(() => new Framebuffer(this.gl, grow(oldWidth, width), grow(oldHeight, height)));
    return this.#framebuffers;
  }

  /** Returns false if the browser does not let the image be read. */
  #bindTexture({ source }: Texture): boolean {
    const { gl } = this;
    const upload = this.#uploads.get(source);
    const handle = upload?.handle ?? gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, handle);
    if (upload && upload.revision === source.revision) return true;
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    try {
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, source.image as Drawable);
    } catch {
      if (!upload) gl.deleteTexture(handle);
      return false;
    }
    this.#uploads.set(source, { handle, revision: source.revision });
    return true;
  }
}

// A page may have only a few contexts, so all its games share this one. No picture depends on what it holds.
let shared: OffscreenContext | undefined;
let callsUntilAttempt = 0;

/** A lost context is replaced and not restored, because the frame cannot wait. */
function openContext(): OffscreenContext | undefined {
  if (typeof document === 'undefined' || hasCanvasFactory()) return undefined;
  if (shared && !shared.gl.isContextLost()) return shared;
  if (callsUntilAttempt-- > 0) return undefined;
  const canvas = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
  const gl = canvas.getContext('webgl2', { antialias: false, depth: false });
  shared = gl && !gl.isContextLost() ? new OffscreenContext(gl) : undefined;
  callsUntilAttempt = shared ? 0 : CALLS_BETWEEN_ATTEMPTS;
  return shared;
}

/** Filters pixels in place. Returns true, or false if there is no WebGL, or a message if the shader cannot run. */
export function shadeOffscreen(call: ShaderCall, pixels: Pixels, place: PixelPlace): boolean | string {
  // The loss of a context may show only when its pixels are read, so there is a second attempt.
  for (let attempt = 0; attempt < 2; attempt++) {
    const context = openContext();
    if (!context) break;
    const failure = context.shade(call, pixels, place);
    if (!context.gl.isContextLost()) return failure ?? true;
  }
  return false;
}
