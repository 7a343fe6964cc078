import type { Page } from 'puppeteer-core';
import type { Game } from '../browser/create-game.js';
import type { TestGame } from '../testing/test-game.js';

/** A game under test in Chromium. Input is sent as real events, and an error in the page rejects the next call. */
export interface GamePage extends TestGame {
  /** The Puppeteer page, for anything that this interface does not offer. */
  readonly page: Page;
  /** Runs a function in the page, with the game and these arguments. The function cannot use the test's variables. */
  evaluate<Given extends unknown[], Result>(
    action: (game: Game, ...given: Given) => Result,
    ...given: Given
  ): Promise<Awaited<Result>>;
}
