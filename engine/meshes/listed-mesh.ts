import type { Triangles } from '../drawing/renderer.js';
import { Texture, type TextureSource } from '../drawing/texture.js';
import { WHITE } from '../maths/stored-color.js';
import type { MeshGeometry } from './mesh-geometry.js';
import type { MeshRenderers } from './mesh-renderers.js';
import { countIndices, MAX_COORDINATE } from './valid-triangles.js';

/** With an empty region, no code for quads takes a mesh for an image that it can copy or reduce. */
const EMPTY_REGION = { x: 0, y: 0, width: 0, height: 0 };

const INVALID = 0;
const UNUSED = 1;
const USED = 2;

/**
 * A validated copy of a geometry, which stands in a draw list's texture table in place of a texture. It has the source
 * of the real texture, so renderers upload that image as they do for a quad.
 */
export class ListedMesh extends Texture implements Triangles {
  declare source: TextureSource;
  override readonly mesh = this;
  /** The whole local pixels that hold every triangle. */
  override readonly box = { x: 0.5, y: 0.5, width: 0.5, height: 0.5 };
  readonly renderers: MeshRenderers;
  readonly positions: Float32Array;
  /** Fractions of the texture's stored region. */
  readonly uvs: Float32Array;
  readonly colors: Uint32Array;
  /** Only valid triangles, packed at the start. */
  readonly indices: Uint32Array;
  triangleCount = 0;
  texture: Texture | null = null;
  smooth = true;
  /** Whether any vertex that is drawn has a colour other than white. */
  hasColors = false;
  /** Increases when anything changes, including the pixels of the texture. */
  revision = 0;
  /** Increases when `uvs`, `colors` or `indices` change, which they seldom do. */
  layoutRevision = 0;
  /** Its index in the texture table of the list that it was last added to. */
  listIndex = 0;
  #sourceRevision: number | undefined;
  /** `INVALID`, `UNUSED` or `USED` for each vertex. */
  readonly #states: Uint8Array;

  constructor({ renderers, colors, indices }: MeshGeometry) {
    super('a mesh', renderers.blank.source, EMPTY_REGION);
    this.renderers = renderers;
    this.positions = new Float32Array(2 * colors.length);
    this.uvs = new Float32Array(2 * colors.length);
    this.colors = new Uint32Array(colors.length);
    this.indices = new Uint32Array(indices.length);
    this.#states = new Uint8Array(colors.length);
  }

  update(geometry: MeshGeometry, texture: Texture | null): void {
    const shown = texture ?? this.renderers.blank;
    const hasMoved = this.#copyPositions(geometry);
    const hasNewLook = this.#copyUvsAndColors(geometry, shown);
    const hasNewIndices = this.#copyIndices(geometry);
    if (hasNewLook || hasNewIndices) this.layoutRevision++;
    if (hasMoved || hasNewLook || hasNewIndices) this.revision++;
    if (hasMoved || hasNewLook || hasNewIndices) this.#measure();
    this.setTexture(texture);
  }

  /** Takes note of a change to the texture's image, or replaces the texture with one of the same layout. */
  setTexture(texture: Texture | null): void {
    const { source, key } = texture ?? this.renderers.blank;
    if (texture !== this.texture || source.revision !== this.#sourceRevision) this.revision++;
    // Errors about the image name it by this key.
    (this as { key: string }).key = key;
    this.texture = texture;
    this.source = source;
    this.#sourceRevision = source.revision;
  }

  /** Each of these three returns whether it changed anything. */
  #copyPositions({ positions: given, previous, lag }: MeshGeometry): boolean {
    const { positions } = this;
    const states = this.#states.fill(UNUSED);
    const before = lag > 0 ? previous : undefined;
    let changed = false;
    for (let at = 0; at < positions.length; at++) {
      let value = given[at];
      if (!(Math.abs(value) <= MAX_COORDINATE)) value = states[at >> 1] = INVALID;
      else if (before && Math.abs(before[at]) <= MAX_COORDINATE)
        value = Math.fround(value + (before[at] - value) * lag);
      if (value !== positions[at]) changed = true;
      positions[at] = value;
    }
    return changed;
  }

  #copyUvsAndColors(geometry: MeshGeometry, { box, width, height, turned }: Texture): boolean {
    const { uvs, colors } = this;
    const { uvs: given, colors: givenColors } = geometry;
    const scaleX = width / box.width;
    const scaleY = height / box.height;
    const left = box.x / box.width;
    const top = box.y / box.height;
    let changed = false;
    for (let vertex = 0; vertex < colors.length; vertex++) {
      const at = 2 * vertex;
      const isValid = Math.abs(given[at]) <= MAX_COORDINATE && Math.abs(given[at + 1]) <= MAX_COORDINATE;
      if (!isValid) this.#states[vertex] = INVALID;
      const across = isValid ? given[at] * scaleX - left : 0;
      const down = isValid ? given[at + 1] * scaleY - top : 0;
      // A frame that is stored rotated a quarter turn clockwise has its top left corner at the top right.
      const u = Math.fround(turned ? 1 - down : across);
      const v = Math.fround(turned ? across : down);
      if (u !== uvs[at] || v !== uvs[at + 1] || givenColors[vertex] !== colors[vertex]) changed = true;
      uvs[at] = u;
      uvs[at + 1] = v;
      colors[vertex] = givenColors[vertex];
    }
    return changed;
  }

  #copyIndices(geometry: MeshGeometry): boolean {
    const { indices } = this;
    const given = geometry.indices;
    const states = this.#states;
    let count = 0;
    let differences = 0;
    for (let at = 0, end = countIndices(geometry); at < end; at += 3) {
      const first = given[at];
      const second = given[at + 1];
      const third = given[at + 2];
      if (Math.max(first, second, third) >= states.length) continue;
      if (states[first] === INVALID || states[second] === INVALID || states[third] === INVALID) continue;
      states[first] = states[second] = states[third] = USED;
      differences |= (indices[count] ^ first) | (indices[count + 1] ^ second) | (indices[count + 2] ^ third);
      indices[count++] = first;
      indices[count++] = second;
      indices[count++] = third;
    }
    const changed = differences !== 0 || count !== 3 * this.triangleCount;
    this.triangleCount = (count / 3) | 0;
    return changed;
  }

  #measure(): void {
    const { positions, colors, box } = this;
    const states = this.#states;
    let left = Infinity;
    let top = Infinity;
    let right = -Infinity;
    let bottom = -Infinity;
    this.hasColors = false;
    for (let vertex = 0; vertex < states.length; vertex++) {
      if (states[vertex] !== USED) continue;
      const x = positions[2 * vertex];
      const y = positions[2 * vertex + 1];
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < top) top = y;
      if (y > bottom) bottom = y;
      if (colors[vertex] !== WHITE) this.hasColors = true;
    }
    // With whole pixels, snapping the box moves the mesh and does not stretch it.
    box.x = Math.floor(left);
    box.y = Math.floor(top);
    box.width = Math.ceil(right) - box.x;
    box.height = Math.ceil(bottom) - box.y;
  }
}
