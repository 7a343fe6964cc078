import { ImageLayer as ImageLayerData } from '../../components/tiles/image-layer.js';
import { TileLayer as TileLayerData } from '../../components/tiles/tile-layer.js';
import { TileSprite as TileSpriteData } from '../../components/tiles/tile-sprite.js';
import { createSolidGrids } from '../../engine/collision/solid-grid.js';
import type { Hiding } from '../../engine/feature.js';
import type { LiveWorld } from '../../engine/live-world.js';
import { PAINT_ORDER, STEP_ORDER } from '../../systems/order.js';
import { animateTiles } from '../../systems/tiles/animate-tiles.js';
import { createImageLayerPainter } from '../../systems/tiles/paint-image-layers.js';
import { TileLayerPainter } from '../../systems/tiles/paint-tile-layers.js';
import { createTileSpritePainter } from '../../systems/tiles/paint-tile-sprites.js';
import { createLayerLister } from '../../systems/tiles/solid-layers.js';
import { TileChanges } from '../../systems/tiles/tile-changes.js';
import { withPainter } from '../transform.js';

export function installTileChanges(world: LiveWorld): TileChanges {
  const changes = new TileChanges(world);
  world.keepers.set('tiles', changes);
  // It may have been given another layer's cells.
  world.catalogue.store(TileLayerData).written = () => changes.shareAll();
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
