import type { Entity, MapTile, TileCells, World } from '../../core.js';
import type { ComponentPresence, PluginContext, PluginState, StateHasher } from '../../plugin.js';
import { cellsOf, TileLayer } from './tile-layer.js';

/**
 * Changes the cells of layers, with copy-on-write. The cells are in a column, so this state has nothing to save. It only
 * tracks which cells no snapshot or clone can be holding, because those may be changed in place.
 */
export class TileChanges implements PluginState<undefined> {
  readonly #world: World;
  readonly #presence: ComponentPresence;
  #unshared = new WeakSet<TileCells>();
  #version = 0;

  constructor(context: PluginContext) {
    this.#world = context.world;
    this.#presence = context.presence(TileLayer);
  }

  set(layer: Entity, column: number, row: number, tile: MapTile | null): void {
    const columns = this.#world.columns(TileLayer);
    // A layer that was added since the last change may be a clone.
    if (this.#presence.version !== this.#version) this.markAllShared();
    this.#version = this.#presence.version;
    const before = cellsOf(columns, layer);
    const after = before.withTile(column, row, tile, this.#unshared.has(before));
    if (after !== before) this.#unshared.add(after);
    columns.changed[layer] = after;
  }

  markAllShared(): void {
    this.#unshared = new WeakSet();
  }

  save(): undefined {
    this.markAllShared();
  }

  load(): void {
    this.markAllShared();
  }

  hash(hasher: StateHasher): void {
    const columns = this.#world.columns(TileLayer);
    for (const layer of this.#world.query(TileLayer))
      if (columns.tiles[layer]) for (const word of cellsOf(columns, layer).checksum) hasher.word(word);
  }
}
