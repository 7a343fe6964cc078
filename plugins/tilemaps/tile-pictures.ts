import type { Hiding } from '../../engine/feature.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { PAINT_ORDER, STEP_ORDER } from '../../systems/order.js';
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

export function installTileChanges(world: InternalWorld): TileChanges {
  const changes = new TileChanges(world);
  world.keepers.set('tiles', changes);
  // It may have been given another layer's cells.
  world.registry.store(TileLayerData).onWrite = () => changes.shareAll();
  return changes;
}

/** `TileLayer` with all its fields. */
export const WholeTileLayer = withPainter(TileLayerData, PAINT_ORDER.tileLayer, (world) => {
  world.install(installTileChanges);
  world.install(createSolidGrids).list = createLayerLister(world);
  world.schedule.add(STEP_ORDER.runAnimations, function animateTileLayers() {
    animateTiles(world, world.query(TileLayerData), world.columns(TileLayerData).ticks);
  });
  return new TileLayerPainter(world);
});

/** Shows a layer of a map's tiles. `spawnMap` gives one to each. */
export const TileLayer: Hiding<typeof TileLayerData, 'changed' | 'solids' | 'ticks'> = WholeTileLayer;

/** Shows one of a map's tiles, with its flips and its animation, centred on the entity. */
export const TileSprite: Hiding<typeof TileSpriteData, 'ticks'> = withPainter(
  TileSpriteData,
  PAINT_ORDER.sprite,
  (world) => {
    world.schedule.add(STEP_ORDER.runAnimations, function animateTileSprites() {
      animateTiles(world, world.query(TileSpriteData), world.columns(TileSpriteData).ticks);
    });
    return createTileSpritePainter(world);
  },
);

/** Shows an image from its top left corner, once, or without end along either axis. */
export const ImageLayer = withPainter(ImageLayerData, PAINT_ORDER.tileLayer, createImageLayerPainter);
