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
    this.reach = tilesets.reduce((most, { maxTileSize, renderGrid, isHexagonal, offsetX = 0, offsetY = 0 }) => {
      const side = renderGrid ? Math.max(renderGrid.cellWidth, renderGrid.cellHeight) : maxTileSize;
      const offset =
        Math.max(Math.abs(offsetX), Math.abs(offsetY)) * (renderGrid ? Math.max(side / maxTileSize, 1) : 1);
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
    for (const { firstId, annotated } of this.tilesets) {
      for (const [index, { type }] of annotated) if (type === name) return this.find((firstId + index) << FLAG_BITS);
    }
    return undefined;
  }

  #make(code: number): MapTile | undefined {
    const id = code >>> FLAG_BITS;
    const set = id > 0 ? this.tilesetOf(id) : undefined;
    if (!set) return undefined;
    // Its other ways round share one texture.
    const definition =
      set.annotated.get(id - set.firstId) ??
      (code === id << FLAG_BITS
        ? { texture: set.textureOf(id - set.firstId) ?? null }
        : this.find(id << FLAG_BITS)?.definition);
    if (!definition?.texture && !set.annotated.has(id - set.firstId)) return undefined;
    const tile = new MapTile(this.#key, code, set, definition ?? { texture: null });
    this.#tiles.set(code, tile);
    return tile;
  }
}
