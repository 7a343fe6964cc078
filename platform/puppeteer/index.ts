export { type OpenHeadlessGameOptions, openHeadlessGame } from '../testing/open-headless-game.js';
export type {
  Crash,
  GameState,
  PlayedSound,
  RandomPlayOptions,
  ScreenshotOptions,
  Target,
  TestGame,
} from '../testing/test-game.js';
export { withGame } from '../testing/with-game.js';
export type { GamePage } from './game-page.js';
export { type LaunchOptions, launchBrowser } from './launch-browser.js';
export { type OpenGameOptions, openGame } from './open-game.js';
export { type FolderServer, serveFolder } from './serve-folder.js';
