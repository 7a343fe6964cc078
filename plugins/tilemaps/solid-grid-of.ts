import type { Entity, World } from '../../core.js';
import { definePlugin, getPlugin } from '../../plugin.js';
import type { SolidGrid } from '../arcade/index.js';
import { LayerGrid } from './solid-layers.js';
import type { SolidTiles } from './solid-tiles.js';
import { cellsOf, TileLayer } from './tile-layer.js';

/** Holds the one grid that a world's calls share. */
const localGridPlugin = definePlugin({
  name: 'kinora.localSolidGrid',
  install: () => ({ grid: new LayerGrid(), identity: Float64Array.of(1, 0, 0, 1, 0, 0) }),
});

/** A tile layer's solid boxes in the layer's own pixels, or undefined if it has none. The result is valid until the next call. */
export function solidGridOf(world: World, layer: Entity): SolidGrid | undefined {
  const { grid, identity } = getPlugin(world, localGridPlugin);
  const columns = world.columns(TileLayer);
  const solids = world.has(layer, TileLayer) ? (columns.solids[layer] as SolidTiles | null) : null;
  if (!solids || solids.tiles !== columns.tiles[layer]) return undefined;
  const cells = cellsOf(columns, layer);
  if (!solids.hasSolidsInFile && cells === solids.tiles.cells) return undefined;
  grid.entity = layer;
  grid.layers = columns.layers[layer];
  grid.update(solids, cells, identity);
  return grid;
}
