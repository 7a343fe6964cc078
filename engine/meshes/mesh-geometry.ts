import { QUAD_WORDS, type QuadList, type Surface, TEXTURE_WORD } from '../drawing/quad-list.js';
import type { Texture } from '../drawing/texture.js';
import { WHITE } from '../maths/stored-color.js';
import { ListedMesh } from './listed-mesh.js';
import type { MeshRenderers } from './mesh-renderers.js';

/** The copies of one geometry in the lists of one surface. A painter may draw a geometry many times in a frame. */
interface Copies {
  readonly all: ListedMesh[];
  used: number;
}

/** Indexed triangles. The arrays have a fixed size, and you may write to them. */
export class MeshGeometry {
  /** The x and y of each vertex, in the entity's local pixels. */
  readonly positions: Float32Array;
  /** The u and v of each vertex, from 0 to 1 across the texture's untrimmed, unrotated size. */
  readonly uvs: Float32Array;
  /** The colour of each vertex, as a `color` field holds it: `0xTTRRGGBB`, where TT is transparency. */
  readonly colors: Uint32Array;
  /** Three vertices for each triangle. A later triangle is drawn in front of an earlier one. */
  readonly indices: Uint32Array;
  /** How many triangles are drawn, counted from the first. It starts as all of them. */
  triangleCount: number;
  /** @internal */
  readonly renderers: MeshRenderers;
  /** @internal The positions at the start of the latest step, if they are known. */
  previous: Float32Array | undefined;
  /** @internal How far `addTo` moves the positions back towards `previous`, from 0 to 1. */
  lag = 0;
  /** The screen's two lists share a surface, so they get the same copies, and can be compared. */
  #copies: WeakMap<Surface, Copies> | undefined;

  /** @internal */
  constructor(renderers: MeshRenderers, vertices: number, triangles: number) {
    this.renderers = renderers;
    this.positions = new Float32Array(2 * vertices);
    this.uvs = new Float32Array(2 * vertices);
    this.colors = new Uint32Array(vertices).fill(WHITE);
    this.indices = new Uint32Array(3 * triangles);
    this.triangleCount = triangles;
  }

  /** @internal */
  clone(): MeshGeometry {
    return new MeshGeometry(this.renderers, this.colors.length, this.indices.length / 3).copyFrom(this);
  }

  /** @internal The other geometry must have the same size. */
  copyFrom({ positions, uvs, colors, indices, triangleCount }: MeshGeometry): this {
    this.positions.set(positions);
    this.uvs.set(uvs);
    this.colors.set(colors);
    this.indices.set(indices);
    this.triangleCount = triangleCount;
    return this;
  }

  /**
   * @internal Adds the triangles as they are now, with the matrix at index `from` in `transforms`, unless they are out
   * of view. The record's own matrix maps the unit square to their bounding box.
   */
  addTo(
    list: QuadList,
    texture: Texture | null,
    transforms: Float32Array | Float64Array,
    from: number,
    tint: number,
    alphaByte: number,
  ): void {
    const copies = this.#copiesFor(list);
    // Listing the texture refreshes a live image, and checks that the image is still loaded.
    if (texture) list.indexOf(texture);
    copies.all[copies.used] ??= new ListedMesh(this);
    const mesh = copies.all[copies.used];
    mesh.update(this, texture);
    if (mesh.triangleCount === 0) return;
    const { box } = mesh;
    const at = list.count * QUAD_WORDS;
    list.reserve(1);
    for (let axis = 0; axis < 2; axis++) {
      const across = transforms[from + axis];
      const down = transforms[from + 2 + axis];
      list.floats[at + axis] = across * box.width;
      list.floats[at + 2 + axis] = down * box.height;
      list.floats[at + 4 + axis] = across * box.x + down * box.y + transforms[from + 4 + axis];
    }
    if (list.surface.pixelSnap) list.snap();
    list.commit(0, tint, alphaByte);
    if (list.count * QUAD_WORDS === at) return;
    list.words[at + TEXTURE_WORD] = mesh.listIndex = list.indexOf(mesh);
    copies.used++;
  }

  #copiesFor(list: QuadList): Copies {
    this.#copies ??= new WeakMap();
    let copies = this.#copies.get(list.surface);
    if (!copies) {
      copies = { all: [], used: 0 };
      this.#copies.set(list.surface, copies);
    }
    const last = copies.used > 0 ? copies.all[copies.used - 1] : undefined;
    if (last && (last.listIndex >= list.textureCount || list.textures[last.listIndex] !== last)) {
      // A new list has begun.
      if (copies.all.length > 2 * copies.used + 1) copies.all.length = copies.used;
      copies.used = 0;
    }
    return copies;
  }
}
