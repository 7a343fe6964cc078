import { FLAG_BITS, MapTile, type Tileset } from './map-tile.js';

/** A map's tiles, by the values that cells hold. Each is made when it is first asked for, as a tileset may have millions. */
export class Palette {
  readonly tilesets: readonly Tileset[];
  /** No tile reaches further than this, either way, from the corner that it hangs from. */
  readonly reach: number;
  readonly #key: string;
  readonly #tiles = new Map<number, MapTile>();

  constructor(key: string, tilesets: readonly Tileset[]) {
    this.#key = key;
    this.tilesets = [...tilesets].sort((one, other) => one.firstId - other.firstId);
    this.reach = tilesets.reduce((most, { longestSide, fitted, isHexagonal, offsetX = 0, offsetY = 0 }) => {
      const side = fitted ? Math.max(fitted.cellWidth, fitted.cellHeight) : longestSide;
      const offset = Math.max(Math.abs(offsetX), Math.abs(offsetY)) * (fitted ? Math.max(side / longestSide, 1) : 1);
      return Math.max(most, side * (isHexagonal ? 1.25 : 1) + offset);
    }, 0);
  }

  /** The tileset in whose range an id would lie. */
  tilesetOf(id: number): Tileset | undefined {
    let index = this.tilesets.length - 1;
    while (index >= 0 && this.tilesets[index].firstId > id) index--;
    return this.tilesets[index];
  }

  /** Undefined if no tileset has it. */
  find(code: number): MapTile | undefined {
    return this.#tiles.get(code) ?? this.#make(code);
  }

  /** The first that has this type. */
  findNamed(name: string): MapTile | undefined {
    for (const { firstId, described } of this.tilesets) {
      for (const [index, { type }] of described) if (type === name) return this.find((firstId + index) << FLAG_BITS);
    }
    return undefined;
  }

  #make(code: number): MapTile | undefined {
    const id = code >>> FLAG_BITS;
    const set = id > 0 ? this.tilesetOf(id) : undefined;
    if (!set) return undefined;
    // Its other ways round share one texture.
    const facts =
      set.described.get(id - set.firstId) ??
      (code === id << FLAG_BITS
        ? { texture: set.textureOf(id - set.firstId) ?? null }
        : this.find(id << FLAG_BITS)?.facts);
    if (!facts?.texture && !set.described.has(id - set.firstId)) return undefined;
    const tile = new MapTile(this.#key, code, set, facts ?? { texture: null });
    this.#tiles.set(code, tile);
    return tile;
  }
}
