import { ADD } from '../../engine/drawing/blend.js';
import type { ClipEdges } from '../../engine/drawing/clips.js';
import { COLOR_WORD, QUAD_WORDS, type QuadList, TEXTURE_WORD } from '../../engine/drawing/quad-list.js';
import type { CompositorMeshes } from '../../engine/meshes/mesh-renderers.js';
import { type Compositor, MARGIN_BYTES } from '../canvas2d/compositor.js';
import { KernelExtensions } from '../canvas2d/kernel-extensions.js';
import { MESH_KERNEL_HEX } from '../canvas2d/mesh-kernel.generated.js';
import { isTrimmed, meshAt, readUniforms, shownTextureOf, UNIFORM_COUNT } from './mesh-uniforms.js';

/** The exports of `kernel/extensions/mesh.ts`. */
interface MeshKernel {
  transformVertices(uniforms: number, arrays: number, count: number, vertices: number): void;
  drawTriangles(
    frame: number,
    width: number,
    left: number,
    top: number,
    right: number,
    bottom: number,
    uniforms: number,
    vertices: number,
    vertexCount: number,
    indices: number,
    triangleCount: number,
    texels: number,
    texelStride: number,
    flags: number,
  ): void;
}

// These must equal the constants in the kernel.
const VERTEX_BYTES = 48;
const SMOOTH = 1;
const IN_FRONT = 2;
const ADDITIVE = 4;
const COLORED = 8;
const TRIMMED = 16;
const FILLED = 32;
const BLANK = 64;

/** Copies each mesh into the compositor's memory, after everything else of the prepared list, and runs the kernel on it. */
class CompositorMeshPainter implements CompositorMeshes {
  readonly #compositor: Compositor;
  readonly #kernel: MeshKernel;
  readonly #uniforms = new Float64Array(UNIFORM_COUNT);
  #doubles = new Float64Array(0);
  #floats = new Float32Array(0);
  #words = new Uint32Array(0);

  constructor(compositor: Compositor, kernel: MeshKernel) {
    this.#compositor = compositor;
    this.#kernel = kernel;
  }

  draw(list: QuadList, frame: number, clip: ClipEdges, from: number, to: number, inFront: boolean): void {
    // The quads from `low` up to `high` have not been drawn yet.
    let low = from;
    let high = to;
    for (let index = from; index < to; index++) {
      const record = inFront ? index : from + to - 1 - index;
      if (!meshAt(list, record)) continue;
      const runFrom = inFront ? low : record + 1;
      const runTo = inFront ? record : high;
      if (runFrom < runTo) this.#compositor.drawPlainQuads(list, frame, clip, runFrom, runTo, inFront);
      this.#drawMesh(list, frame, clip, record, inFront);
      if (inFront) low = record + 1;
      else high = record;
    }
    if (low < high) this.#compositor.drawPlainQuads(list, frame, clip, low, high, inFront);
  }

  #drawMesh(list: QuadList, frame: number, clip: ClipEdges, record: number, inFront: boolean): void {
    const compositor = this.#compositor;
    const mesh = readUniforms(this.#uniforms, list, record);
    const count = mesh.colors.length;
    const uniforms = 16 * Math.ceil((compositor.layerOf(list) + 4 * list.width * list.height + MARGIN_BYTES) / 16);
    const vertices = uniforms + 8 * UNIFORM_COUNT;
    const arrays = vertices + VERTEX_BYTES * count;
    const indices = arrays + 20 * count;
    if (!this.#reserve(indices + 4 * mesh.indices.length)) return;
    this.#doubles.set(this.#uniforms, uniforms / 8);
    this.#floats.set(mesh.positions, arrays / 4);
    this.#floats.set(mesh.uvs, arrays / 4 + 2 * count);
    this.#words.set(mesh.colors, arrays / 4 + 4 * count);
    this.#words.set(mesh.indices, indices / 4);

    const texture = shownTextureOf(mesh);
    const index = list.words[record * QUAD_WORDS + TEXTURE_WORD];
    const isTinted = list.words[record * QUAD_WORDS + COLOR_WORD] !== -1;
    const flags =
      (list.isSmooth(mesh) ? SMOOTH : 0) |
      (inFront ? IN_FRONT : 0) |
      (list.blends[index] === ADD ? ADDITIVE : 0) |
      (isTinted || mesh.hasColors ? COLORED : 0) |
      (isTrimmed(texture) ? TRIMMED : 0) |
      (list.fills[index] ? FILLED : 0) |
      (mesh.texture ? 0 : BLANK);
    const stride = 4 * texture.source.width;
    const texels = compositor.addresses[index] + texture.region.y * stride + 4 * texture.region.x;
    this.#kernel.transformVertices(uniforms, arrays, count, vertices);
    this.#kernel.drawTriangles(
      frame,
      list.width,
      clip.left,
      clip.top,
      clip.right,
      clip.bottom,
      uniforms,
      vertices,
      count,
      indices,
      mesh.triangleCount,
      texels,
      stride,
      flags,
    );
  }

  #reserve(bytes: number): boolean {
    if (!this.#compositor.heap.reserve(bytes)) return false;
    const { buffer } = this.#compositor.kernel.memory;
    if (this.#words.buffer === buffer) return true;
    this.#doubles = new Float64Array(buffer);
    this.#floats = new Float32Array(buffer);
    this.#words = new Uint32Array(buffer);
    return true;
  }
}

export function openCompositorMeshes(compositor: Compositor): CompositorMeshes | undefined {
  const kernel = new KernelExtensions(compositor.kernel.memory).get<MeshKernel>(MESH_KERNEL_HEX);
  return kernel && new CompositorMeshPainter(compositor, kernel);
}
