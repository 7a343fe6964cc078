// A group's content is drawn again to find which part of each pixel is unlit, and which way each pixel faces.
import { ADD, BLEND_MODES, ERASE, KEEP, NORMAL } from '../../../engine/drawing/blend.js';
import { DrawList } from '../../../engine/drawing/draw-list.js';
import type { Material } from '../../../engine/drawing/light-scene.js';
import { COLOR_WORD, QUAD_WORDS, TEXTURE_WORD } from '../../../engine/drawing/quad-list.js';
import type { Texture } from '../../../engine/drawing/texture.js';
import { WHITE } from '../../../engine/maths/stored-color.js';
import { NormalTextures } from './normal-textures.js';

const FLAT = 0x8080ff;
const UPRIGHT = 0xff80ff;
const OPAQUE = 0xff000000;

/** These modes only scale what is behind them, so they treat its lit and unlit parts alike. */
const scalesBackdrop = (blend: number): boolean =>
  blend === ERASE || blend === KEEP || BLEND_MODES[blend] === 'multiply';

/** A quad's rotation and mirroring, as the colour that `ROTATE_NORMALS` reads. */
function orientationOf(floats: Float32Array, at: number, turned: boolean): number {
  // A frame that is stored rotated a quarter turn clockwise has its x axis along the quad's second side.
  const x = floats[turned ? at + 2 : at];
  const y = floats[turned ? at + 3 : at + 1];
  const scale = 127 / Math.sqrt(x * x + y * y);
  const isMirrored = floats[at] * floats[at + 3] < floats[at + 1] * floats[at + 2];
  return ((128.5 + x * scale) << 16) | ((128.5 + y * scale) << 8) | (isMirrored ? 1 : 255);
}

/** Builds the lists of those layers. Each result is valid until the next call, and is undefined if no quad needs it. */
export class MaterialLayers {
  readonly #normals = new NormalTextures();
  #list!: DrawList;
  #content!: DrawList;
  #marks: readonly number[] = [];
  #materials: readonly Material[] = [];
  /** For each entry of the content's texture table: the normal map that was last tried on it, and the result. */
  readonly #tried: Material[] = [];
  readonly #found: (Texture | undefined)[] = [];
  /** Set by `normals` if any quad with a normal map is rotated or mirrored. */
  hasRotations = false;

  /** `materials[i]` applies from the quad `marks[i]` onwards. */
  begin(content: DrawList, marks: readonly number[], materials: readonly Material[]): void {
    this.#list ??= new DrawList(content.surface);
    this.#content = content;
    this.#marks = marks;
    this.#materials = materials;
    this.#tried.length = this.#found.length = 0;
  }

  /** The content with every lit quad black. Compositing is linear, so the rest of the image is its lit part. */
  unlit(): DrawList | undefined {
    const { words, textures, blends, fills } = this.#content;
    return this.#build(0, (at, material) => {
      const index = words[at + TEXTURE_WORD];
      const blend = blends[index];
      const color = words[at + COLOR_WORD];
      const isBehind = this.#list.count === 0;
      if (material === 'unlit' || (!isBehind && scalesBackdrop(blend)))
        this.#add(at, textures[index], color, blend, fills[index]);
      else if (!isBehind && blend === NORMAL) this.#add(at, textures[index], color & OPAQUE, NORMAL, 0);
    });
  }

  normals(): DrawList | undefined {
    const { words, floats, textures, blends } = this.#content;
    this.hasRotations = false;
    return this.#build(FLAT, (at, material) => {
      const index = words[at + TEXTURE_WORD];
      const color = words[at + COLOR_WORD] | WHITE;
      const normals = this.#normalsOf(index, material);
      if (normals) {
        this.hasRotations ||= orientationOf(floats, at, textures[index].turned) !== UPRIGHT;
        this.#add(at, normals, color, NORMAL, 0);
      } else if (this.#list.count > 0 && blends[index] === NORMAL && material !== 'unlit')
        this.#add(at, textures[index], color, NORMAL, OPAQUE | FLAT);
    });
  }

  /** A flat normal is the same however it is turned, so only the quads with normal maps are drawn. */
  orientations(): DrawList | undefined {
    const { words, floats, textures } = this.#content;
    return this.#build(UPRIGHT, (at, material) => {
      const index = words[at + TEXTURE_WORD];
      if (!this.#normalsOf(index, material)) return;
      const orientation = orientationOf(floats, at, textures[index].turned);
      if (orientation !== UPRIGHT || this.#list.count > 0)
        this.#add(at, textures[index], words[at + COLOR_WORD] | WHITE, NORMAL, OPAQUE | orientation);
    });
  }

  #normalsOf(index: number, material: Material): Texture | undefined {
    const { textures, blends } = this.#content;
    if (!material || material === 'unlit' || blends[index] === ADD || scalesBackdrop(blends[index])) return undefined;
    if (this.#tried[index] !== material) this.#found[index] = this.#normals.find(textures[index], material);
    this.#tried[index] = material;
    return this.#found[index];
  }

  /** Calls `visit` with the offset and the material of each quad, under the content's clips. */
  #build(background: number, visit: (at: number, material: Material) => void): DrawList | undefined {
    const { surface, clips, count } = this.#content;
    const marks = this.#marks;
    const list = this.#list;
    list.begin({ ...surface, background });
    let mark = 0;
    for (let index = 0; index < clips.count; index++) {
      const { from, to, left, top, right, bottom } = clips.at(index);
      list.clip(left, top, right, bottom);
      for (let quad = from; quad < to && quad < count; quad++) {
        while (mark < marks.length && marks[mark] <= quad) mark++;
        visit(quad * QUAD_WORDS, mark > 0 ? this.#materials[mark - 1] : null);
      }
    }
    return list.count > 0 ? list : undefined;
  }

  #add(at: number, texture: Texture, color: number, blend: number, fill: number): void {
    const list = this.#list;
    const { words } = this.#content;
    list.reserve(1);
    list.blend = blend;
    list.fill = fill;
    for (let word = 0; word < COLOR_WORD; word++) list.words[list.count * QUAD_WORDS + word] = words[at + word];
    list.commit(list.indexOf(texture), color & WHITE, color >>> 24);
  }
}
