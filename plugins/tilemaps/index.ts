export { ImageLayer } from './image-layer.js';
export { solidGridOf } from './solid-grid-of.js';
export { type ObjectSpawner, type SpawnMapOptions, spawnMap } from './spawn-map.js';
export { cellToWorld, getTile, setTile, worldToCell } from './tile-access.js';
export { TileSprite } from './tile-sprite-plugin.js';
export { TileLayer } from './tilemaps-plugin.js';
