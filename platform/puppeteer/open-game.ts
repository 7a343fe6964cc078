import { statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Browser, JSHandle, Page, Viewport } from 'puppeteer-core';
import {
  aboveZero,
  aFunction,
  anObject,
  aString,
  aWholeNumber,
  check,
  checkOptions,
  oneOf,
} from '../../engine/rules.js';
import type { Game } from '../browser/create-game.js';
import { GamePage } from './game-page.js';
import { catchGame, findGame } from './in-page.js';
import { launchBrowser } from './launch-browser.js';
import { PageErrors } from './page-errors.js';
import { serveFolder } from './serve-folder.js';

export interface OpenOptions {
  /** Given to the page as `?renderer=` and `?seed=`, for it to pass on to `createGame`. */
  readonly renderer?: 'auto' | 'canvas2d' | 'webgl';
  readonly seed?: number;
  /** The folder to serve, if the page uses files above its own. */
  readonly root?: string;
  /** 1024 by 768 unless set. `hasTouch` and `deviceScaleFactor` make it a phone's. */
  readonly viewport?: Viewport;
  /** One from `launchBrowser`. Unless set, the game gets a browser of its own. */
  readonly browser?: Browser;
  /** Seconds to wait for the page to set `window.game`. 30 unless set. */
  readonly timeout?: number;
  /** Called before the page is loaded. */
  prepare?(page: Page): unknown;
}

type CleanUps = (() => Promise<void>)[];

async function addressOf(where: string | URL, root: string | undefined, cleanUps: CleanUps): Promise<URL> {
  if (/^https?:/i.test(String(where))) return new URL(where);
  const given = resolve(String(where).startsWith('file:') ? fileURLToPath(where) : String(where));
  const file = statSync(given, { throwIfNoEntry: false })?.isDirectory() ? resolve(given, 'index.html') : given;
  if (!statSync(file, { throwIfNoEntry: false })) {
    throw new Error(`openGame: there is no page at ${file}. Has the game been built?`);
  }
  const parts = relative(root ?? dirname(file), file).split(sep);
  if (parts[0] === '..') throw new Error(`openGame: the page ${file} is not inside the root ${resolve(root ?? '')}`);
  const server = await serveFolder(root ?? dirname(file));
  cleanUps.push(server.close);
  return new URL(parts.map(encodeURIComponent).join('/'), server.url);
}

async function waitForGame(page: Page, url: URL, errors: PageErrors, seconds: number): Promise<JSHandle<Game>> {
  const timeout = seconds * 1000;
  const arrival = page
    .goto(url.href, { timeout, waitUntil: 'domcontentloaded' })
    .then(() => page.waitForFunction(findGame, { timeout, polling: 10 }));
  const game = await Promise.race([arrival, errors.first]).catch((cause: Error) => {
    if (cause.name !== 'TimeoutError') throw cause;
    const advice = 'It needs a line such as: window.game = await createGame(...)';
    throw new Error(`openGame: ${url.href} did not set window.game within ${seconds} s. ${advice}`, { cause });
  });
  errors.check();
  return game as JSHandle<Game>;
}

/**
 * Opens a game in headless Chromium, paused before its first step. `where` is an address, an HTML file, or a folder
 * with an `index.html`. The page must set `window.game`. Close the result when the test is done.
 */
export async function openGame(where: string | URL, options: OpenOptions = {}): Promise<GamePage> {
  if (!(where instanceof URL)) check('openGame: the page', where, { ...aString, expects: 'an address or a path' });
  checkOptions('openGame', options, {
    renderer: oneOf('auto', 'canvas2d', 'webgl'),
    seed: aWholeNumber(Number.MIN_SAFE_INTEGER),
    root: aString,
    viewport: anObject,
    browser: anObject,
    timeout: aboveZero,
    prepare: aFunction,
  });
  const { renderer, seed, viewport = { width: 1024, height: 768 }, timeout = 30 } = options;
  const cleanUps: CleanUps = [];
  const release = async (): Promise<void> => {
    for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp().catch(() => undefined);
  };
  try {
    const url = await addressOf(where, options.root, cleanUps);
    for (const [name, value] of Object.entries({ paused: '', renderer, seed })) {
      if (value !== undefined) url.searchParams.set(name, String(value));
    }
    const browser = options.browser ?? (await launchBrowser());
    if (!options.browser) cleanUps.push(() => browser.close());
    const page = await browser.newPage();
    cleanUps.push(() => page.close());
    const errors = new PageErrors(page);
    await page.setViewport(viewport);
    await page.evaluateOnNewDocument(catchGame);
    await options.prepare?.(page);
    return new GamePage(page, await waitForGame(page, url, errors, timeout), errors, release);
  } catch (error) {
    await release();
    throw error;
  }
}
