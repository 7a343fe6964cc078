import { statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Browser, Page, Viewport } from 'puppeteer-core';
import { readRecording } from '../../engine/recording/read-recording.js';
import type { Recording } from '../../engine/recording/recording.js';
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
import { Driver } from '../testing/driver.js';
import type { TestGame } from '../testing/test-game.js';
import type { GamePage } from './game-page.js';
import { launchBrowser } from './launch-browser.js';
import { PageAdapter } from './page-adapter.js';
import { serveFolder } from './serve-folder.js';

/** For `openGame`. */
export interface OpenGameOptions {
  /** These two take the place of the page's own. They are also in its address, as `?renderer=` and `?seed=`. */
  readonly renderer?: 'auto' | 'canvas2d' | 'webgl';
  readonly seed?: number;
  /** Picks one of a page's several games, by the name of its first scene. */
  readonly scene?: string;
  /** A recording, or its file's text or bytes, for the test to step through. It picks the game too. */
  readonly replay?: Recording | string | Uint8Array;
  /** The folder for what failures leave. `test-output` unless set. */
  readonly output?: string;
  /** The folder to serve, if the page uses files above its own. */
  readonly root?: string;
  /** 1024 by 768 unless set. `hasTouch` and `deviceScaleFactor` make it a phone's, and null leaves the window as it is. */
  readonly viewport?: Viewport | null;
  /** One from `launchBrowser`. Unless set, the game gets a browser of its own. */
  readonly browser?: Browser;
  /** Seconds to wait for the page to make its game. 30 unless set. */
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

/**
 * Opens a game in headless Chromium, paused before its first step. `where` is an address, an HTML file, or a folder
 * with an `index.html`. The page's code need not help. Close the result when the test is done.
 */
export async function openGame(where: string | URL, options: OpenGameOptions = {}): Promise<GamePage> {
  if (!(where instanceof URL)) check('openGame: the page', where, { ...aString, expects: 'an address or a path' });
  checkOptions('openGame', options, {
    renderer: oneOf('auto', 'canvas2d', 'webgl'),
    seed: aWholeNumber(Number.MIN_SAFE_INTEGER),
    scene: aString,
    replay: { expects: 'a recording, or its text or bytes', accepts: Boolean },
    output: aString,
    root: aString,
    viewport: { ...anObject, accepts: (value) => value === null || anObject.accepts(value) },
    browser: anObject,
    timeout: aboveZero,
    prepare: aFunction,
  });
  const replay = options.replay === undefined ? undefined : readRecording(options.replay).recording;
  const { renderer, seed, scene, viewport = { width: 1024, height: 768 }, timeout = 30 } = options;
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
    const host = new PageAdapter(page, { url, overrides: { renderer, seed, scene }, seconds: timeout, release });
    if (viewport) await page.setViewport(viewport);
    await options.prepare?.(page);
    await host.load(replay);
    const game: TestGame = Object.assign(new Driver(host, options.output), { page });
    return game as GamePage;
  } catch (error) {
    await release();
    throw error;
  }
}
