import type { WithoutFields } from '../../engine/ecs/component.js';
import { corePlugin } from '../../engine/plugins/plugin.js';

import { createSolidGrids } from '../arcade/solid-grid.js';
import { withPainter } from '../core/transform.js';
import { animateTiles } from './animate-tiles.js';
import { ImageLayer as ImageLayerData } from './image-layer.js';
import { createImageLayerPainter } from './paint-image-layers.js';
import { TileLayerPainter } from './paint-tile-layers.js';
import { createTileSpritePainter } from './paint-tile-sprites.js';
import { createLayerLister } from './solid-layers.js';
import { TileChanges } from './tile-changes.js';
import { TileLayer as TileLayerData } from './tile-layer.js';
import { TileSprite as TileSpriteData } from './tile-sprite.js';

export const tileChangesPlugin = corePlugin('tilemaps', (installation) => {
  const { world } = installation;
  const changes = new TileChanges(world);
  installation.states.push(changes);
  // It may have been given another layer's cells.
  installation.attach(world.registry.store(TileLayerData), 'onSet', () => changes.shareAll());
  return changes;
});

/** `TileLayer` with all its fields. */
export const WholeTileLayer = withPainter(
  TileLayerData,
  0,
  (installation) => {
    const { world } = installation;
    world.service(createSolidGrids).list = createLayerLister(world);
    installation.addSystem(
      'animate',
      function animateTileLayers() {
        animateTiles(world, world.query(TileLayerData), world.columns(TileLayerData).ticks);
      },
      { after: ['kinora.tweens', 'kinora.animation'] },
    );
    return new TileLayerPainter(world);
  },
  tileChangesPlugin,
);

/** Shows a layer of a map's tiles. `spawnMap` gives one to each. */
export const TileLayer: WithoutFields<typeof TileLayerData, 'changed' | 'solids' | 'ticks'> = WholeTileLayer;

/** Shows one of a map's tiles, with its flips and its animation, centred on the entity. */
export const TileSprite: WithoutFields<typeof TileSpriteData, 'ticks'> = withPainter(
  TileSpriteData,
  4,
  (installation) => {
    const { world } = installation;
    installation.addSystem(
      'animate',
      function animateTileSprites() {
        animateTiles(world, world.query(TileSpriteData), world.columns(TileSpriteData).ticks);
      },
      { after: ['kinora.tweens', 'kinora.animation'] },
    );
    return createTileSpritePainter(world);
  },
);

/** Shows an image from its top left corner, once, or without end along either axis. */
export const ImageLayer = withPainter(ImageLayerData, 0, ({ world }) => createImageLayerPainter(world));
