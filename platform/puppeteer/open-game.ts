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

/** Options for `openGame`. */
export interface OpenGameOptions {
  /**
   * `renderer` and `seed` override the game's own options. They are also added to the URL, as `?renderer=` and
   * `?seed=`.
   */
  readonly renderer?: 'auto' | 'canvas2d' | 'webgl';
  readonly seed?: number;
  /** Selects one of several games on a page, by the name of its first scene. */
  readonly scene?: string;
  /** A recording for the test to step through, or the text or bytes of its file. It also selects the game. */
  readonly replay?: Recording | string | Uint8Array;
  /** The folder for the screenshots and recordings of failures. The default is `test-output`. */
  readonly output?: string;
  /** The folder to serve, if the page uses files outside its own folder. */
  readonly root?: string;
  /**
   * Puppeteer's viewport. The default is 1024 by 768. Use `hasTouch` and `deviceScaleFactor` to emulate a phone, or
   * null to leave the window as it is.
   */
  readonly viewport?: Viewport | null;
  /** A browser from `launchBrowser`. By default a new browser is started for this game. */
  readonly browser?: Browser;
  /** The seconds to wait for the page to create its game. The default is 30. */
  readonly timeout?: number;
  /** Called before the page is loaded. */
  prepare?(page: Page): unknown;
}

type CleanUps = (() => Promise<void>)[];

async function resolveUrl(where: string | URL, root: string | undefined, cleanUps: CleanUps): Promise<URL> {
  if (/^https?:/i.test(String(where))) return new URL(where);
  const path = resolve(String(where).startsWith('file:') ? fileURLToPath(where) : String(where));
  const file = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? resolve(path, 'index.html') : path;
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
 * Opens a game in headless Chromium, paused before its first step. `where` is a URL, an HTML file, or a folder with an
 * `index.html`. The page needs no test code. Close the result when the test is done.
 */
export async function openGame(where: string | URL, options: OpenGameOptions = {}): Promise<GamePage> {
  if (!(where instanceof URL)) check('openGame: the page', where, { ...aString, expects: 'a URL or a path' });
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
    const url = await resolveUrl(where, options.root, cleanUps);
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
