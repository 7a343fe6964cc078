import { QUAD_WORDS, type QuadList, TEXTURE_WORD } from '../../engine/drawing/quad-list.js';
import { Texture, type TextureSource } from '../../engine/drawing/texture.js';
import { reduceTexture } from './reduce-texture.js';

/** Neighbouring levels differ in size by a quarter, so a zoom passes from one to the next without a visible pop. */
const LEVELS_PER_HALVING = 3;
/** This is a little over 2 squared, so that exactly half size needs no mipmap, whatever rounding a rotation adds. */
const MIN_SQUARED_REDUCTION = 4.1;
/** More than the number of levels between the largest image and one texel. */
const MAX_LEVELS = 64;

type Copies = Map<number, Texture>;

/** The level for a side of this many texels, if it is drawn along the vector (x, y). Level 0 is the full size. */
export function levelFor(texels: number, x: number, y: number): number {
  const squaredLength = x * x + y * y;
  if (MIN_SQUARED_REDUCTION * squaredLength > texels * texels) return 0;
  return Math.round((LEVELS_PER_HALVING / 2) * Math.log2((texels * texels) / Math.max(squaredLength, 1)));
}

/** The offset of the first smoothed quad from `from` on that needs a mipmap. Most frames run only this loop. */
function nextReduced(list: QuadList, from: number): number {
  const { floats, words } = list;
  const end = list.count * QUAD_WORDS;
  for (let at = from; at < end; ) {
    const index = words[at + TEXTURE_WORD];
    const texture = list.textures[index];
    const { width, height } = texture.region;
    const scale = list.isSmooth(texture) ? 1 / MIN_SQUARED_REDUCTION : 0;
    const minAcross = scale * width * width;
    const minDown = scale * height * height;
    for (; at < end && words[at + TEXTURE_WORD] === index; at += QUAD_WORDS) {
      const a = floats[at];
      const b = floats[at + 1];
      const c = floats[at + 2];
      const d = floats[at + 3];
      if (a * a + b * b < minAcross || c * c + d * d < minDown) return at;
    }
  }
  return end;
}

const sizeAt = (texels: number, level: number): number => Math.round(texels / 2 ** (level / LEVELS_PER_HALVING));

/** Returns a texture for a canvas that is released together with the image of `original`. */
export const createCanvasTexture = ({ key, source }: Texture, context: CanvasRenderingContext2D): Texture =>
  new Texture(key, {
    image: context.canvas,
    width: context.canvas.width,
    height: context.canvas.height,
    pixelArt: false,
    isMipmap: true,
    context,
    get released() {
      return source.released;
    },
  });

/**
 * Makes reduced quads show smaller copies of their textures. A renderer draws those like any other texture, so every
 * renderer gives the same picture. A copy is made when it is first needed, and lives as long as its image.
 */
export class Mipmaps {
  /** Returns a texture with the same pixels as a copy of `original`, but on an image that it shares with other copies. */
  pack: ((copy: Texture, original: Texture) => Texture) | undefined;
  /** For each image, the copies of each of its regions. Frames that are cut again and again thus share their copies. */
  readonly #byRegion = new WeakMap<TextureSource, Record<string, Copies>>();
  /** A faster way to the same maps. */
  readonly #byTexture = new WeakMap<Texture, Copies>();
  /** Two numbers for each quad that `apply` has changed: the offset of its texture word, and that word's value. */
  readonly #changes: number[] = [];

  /** Calls `draw` while the reduced quads of a flat list show their mipmaps, and then restores the list. */
  apply(list: QuadList, draw: () => void): void {
    const { floats, words, count, textures, textureCount } = list;
    const changes = this.#changes;
    let changed = 0;
    for (let at = nextReduced(list, 0); at < count * QUAD_WORDS; at = nextReduced(list, at + QUAD_WORDS)) {
      const index = words[at + TEXTURE_WORD];
      const { width, height } = textures[index].region;
      const levelX = levelFor(width, floats[at], floats[at + 1]);
      const levelY = levelFor(height, floats[at + 2], floats[at + 3]);
      if (!(levelX + levelY > 0)) continue;
      const copy = this.find(textures[index], levelX, levelY);
      if (!copy) continue;
      list.blend = list.blends[index];
      list.fill = list.fills[index];
      changes[changed++] = at + TEXTURE_WORD;
      changes[changed++] = index;
      words[at + TEXTURE_WORD] = list.indexOf(this.pack?.(copy, textures[index]) ?? copy);
    }
    try {
      draw();
    } finally {
      for (let at = 0; at < changed; at += 2) words[changes[at]] = changes[at + 1];
      list.textureCount = textureCount;
    }
  }

  /** Returns the copy of a texture's region at these levels. A video or a render texture has none. */
  find(texture: Texture, levelX: number, levelY: number): Texture | undefined {
    const { source, region } = texture;
    const key = levelX * MAX_LEVELS + levelY;
    const copies = this.#byTexture.get(texture) ?? this.#copiesOf(texture);
    let copy = copies.get(key);
    if (source.unreadable || !source.image || (copy && copy.source.revision === source.revision)) return copy;
    const context = reduceTexture(texture, sizeAt(region.width, levelX), sizeAt(region.height, levelY));
    if (!context) return undefined;
    copy ??= createCanvasTexture(texture, context);
    Object.assign(copy.source, { image: context.canvas, context, revision: source.revision });
    copies.set(key, copy);
    return copy;
  }

  #copiesOf(texture: Texture): Copies {
    const regions = this.#byRegion.get(texture.source) ?? {};
    const key = `${Object.values(texture.region)}`;
    regions[key] ??= new Map();
    this.#byRegion.set(texture.source, regions);
    this.#byTexture.set(texture, regions[key]);
    return regions[key];
  }
}
