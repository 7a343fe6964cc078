// Every export of CreateJS.
export * from './clips/index.js';
export * from './core/index.js';
export * from './display/index.js';
export * from './filters/index.js';
export * from './geometry/index.js';
export * from './graphics/index.js';
export * from './input/index.js';
export * from './loading/index.js';
export * from './sound/index.js';
export * from './sprites/index.js';
export * from './text/index.js';
export * from './tweens/index.js';
