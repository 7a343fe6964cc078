import type { WithoutFields } from '../../core.js';
import { definePlugin, withPlugin } from '../../plugin.js';
import { provideSolidGrids } from '../arcade/index.js';
import { addTileAnimation } from './add-tile-animation.js';
import { createSolidLayerLister } from './solid-layers.js';
import { createSolidTileOverlay } from './solid-tile-overlay.js';
import { TileChanges } from './tile-changes.js';
import { TileLayer as TileLayerData } from './tile-layer.js';
import { TileLayerPainter } from './tile-layer-painter.js';

/** States are hashed in the order of their plugins' names, so renaming this plugin could change world hashes. */
const NAME = 'kinora.tilemaps';

/** @internal */
export const tilemapsPlugin = definePlugin({
  name: NAME,
  install(context) {
    const { world } = context;
    const changes = new TileChanges(context);
    context.addState(changes);
    // The layer may have been given the cells of another layer.
    context.onSet(TileLayerData, () => changes.markAllShared());
    addTileAnimation(context, 'animateTileLayers', TileLayerData, world.columns(TileLayerData).ticks);
    context.addPainter(TileLayerData, new TileLayerPainter(world));
    const listSolidLayers = createSolidLayerLister(context);
    provideSolidGrids(context, NAME, listSolidLayers);
    context.addInspectorOverlay(createSolidTileOverlay(listSolidLayers));
    return changes;
  },
});

/** @internal `TileLayer`, with its private fields. */
export const BoundTileLayer: typeof TileLayerData = withPlugin(TileLayerData, tilemapsPlugin);

/** Draws one layer of a map's tiles. `spawnMap` gives it to the entity of each tile layer. */
export const TileLayer: WithoutFields<typeof TileLayerData, 'changed' | 'solids' | 'ticks'> = BoundTileLayer;
