import type { Entity } from '../../engine/ecs/fields.js';
import type { Hasher } from '../../engine/ecs/hasher.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import type { PluginState } from '../../engine/plugins/plugin-state.js';
import { cellsOf, TileLayer } from './tile-layer.js';

/**
 * Changes cells. A layer's column holds them, and a map, a snapshot or a clone shares whatever has not been changed since.
 * So there is nothing to save: this only has to know what nobody else can be holding, and may be changed in place.
 */
export class TileChanges implements PluginState<undefined> {
  readonly #world: InternalWorld;
  #unshared = new WeakSet<object>();
  #version = 0;

  constructor(world: InternalWorld) {
    this.#world = world;
  }

  set(layer: Entity, column: number, row: number, code: number): void {
    const columns = this.#world.columns(TileLayer);
    const { version } = this.#world.registry.store(TileLayer);
    // A layer that has come since the last change may be a clone.
    if (version !== this.#version) this.shareAll();
    this.#version = version;
    columns.changed[layer] = cellsOf(columns, layer).with(column, row, code, this.#unshared);
  }

  shareAll(): void {
    this.#unshared = new WeakSet();
  }

  save(): undefined {
    this.shareAll();
  }

  load(): void {
    this.shareAll();
  }

  hash(hasher: Hasher): void {
    const columns = this.#world.columns(TileLayer);
    for (const layer of this.#world.query(TileLayer))
      if (columns.tiles[layer]) for (const word of cellsOf(columns, layer).digest) hasher.word(word);
  }
}
