import { FLAG_BITS, MapTile, type Tileset } from './map-tile.js';

/** Finds a map's tiles by their codes. Each tile is created on first use, because a tileset may have millions. */
export class Palette {
  readonly tilesets: readonly Tileset[];
  /** No tile extends further than this many pixels, in any direction, from the bottom left corner of its cell. */
  readonly reach: number;
  readonly #key: string;
  readonly #tiles = new Map<number, MapTile>();

  constructor(key: string, tilesets: readonly Tileset[]) {
    this.#key = key;
    this.tilesets = [...tilesets].sort((one, other) => one.firstId - other.firstId);
    this.reach = tilesets.reduce((max, { maxTileSize, renderGrid, isHexagonal, offsetX = 0, offsetY = 0 }) => {
      const side = renderGrid ? Math.max(renderGrid.cellWidth, renderGrid.cellHeight) : maxTileSize;
      const offset =
        Math.max(Math.abs(offsetX), Math.abs(offsetY)) * (renderGrid ? Math.max(side / maxTileSize, 1) : 1);
      return Math.max(max, side * (isHexagonal ? 1.25 : 1) + offset);
    }, 0);
  }

  /** The tileset whose range of ids would contain this id. */
  tilesetOf(id: number): Tileset | undefined {
    let index = this.tilesets.length - 1;
    while (index >= 0 && this.tilesets[index].firstId > id) index--;
    return this.tilesets[index];
  }

  /** Returns undefined if no tileset has the tile. */
  find(code: number): MapTile | undefined {
    return this.#tiles.get(code) ?? this.#create(code);
  }

  /** The first tile of this class. */
  findByType(name: string): MapTile | undefined {
    for (const { firstId, annotated } of this.tilesets) {
      for (const [index, { type }] of annotated) if (type === name) return this.find((firstId + index) << FLAG_BITS);
    }
    return undefined;
  }

  #create(code: number): MapTile | undefined {
    const id = code >>> FLAG_BITS;
    const tileset = id > 0 ? this.tilesetOf(id) : undefined;
    if (!tileset) return undefined;
    // The flipped versions of a tile share its texture.
    const definition =
      tileset.annotated.get(id - tileset.firstId) ??
      (code === id << FLAG_BITS
        ? { texture: tileset.textureOf(id - tileset.firstId) ?? null }
        : this.find(id << FLAG_BITS)?.definition);
    if (!definition?.texture && !tileset.annotated.has(id - tileset.firstId)) return undefined;
    const tile = new MapTile(this.#key, code, tileset, definition ?? { texture: null });
    this.#tiles.set(code, tile);
    return tile;
  }
}
