export * from './core.js';
export * from './plugins/arcade/index.js';
export * from './plugins/particles/index.js';
export { type ObjectSpawner, type SpawnMapOptions, spawnMap } from './plugins/tilemaps/spawn-map.js';
export { cellToWorld, getTile, setTile, worldToCell } from './plugins/tilemaps/tile-access.js';
export { ImageLayer, TileLayer, TileSprite } from './plugins/tilemaps/tile-pictures.js';
