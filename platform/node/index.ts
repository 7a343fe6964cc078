export { createHeadlessGame, type HeadlessGame, type HeadlessGameOptions } from './create-headless-game.js';
export { createLoader } from './create-loader.js';
