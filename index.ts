export * from './core.js';
export * from './plugins/arcade/index.js';
export * from './plugins/lighting/index.js';
export * from './plugins/particles/index.js';
export * from './plugins/tilemaps/index.js';
