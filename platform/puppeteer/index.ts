export type { GamePage, GameState } from './game-page.js';
export { type LaunchOptions, launchBrowser } from './launch-browser.js';
export { type OpenOptions, openGame } from './open-game.js';
export { type FolderServer, serveFolder } from './serve-folder.js';
