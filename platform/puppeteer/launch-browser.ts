import type { Browser } from 'puppeteer-core';
import { messageOf } from '../../engine/describe.js';
import { aBoolean, aList, checkOptions } from '../../engine/rules.js';
import { findBrowser } from './find-browser.js';

/** For `launchBrowser`. */
export interface LaunchOptions {
  /** False shows the window, which needs an installed browser. */
  readonly headless?: boolean;
  /** More of Chromium's flags. */
  readonly args?: readonly string[];
}

const FLAGS = [
  // WebGL on a machine with no GPU.
  '--enable-unsafe-swiftshader',
  // The same colours in a screenshot on any screen.
  '--force-color-profile=srgb',
  // A test has no business on the network.
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
];

/** Starts a browser for several calls of `openGame` to share. Close it when they are done. */
export async function launchBrowser(options: LaunchOptions = {}): Promise<Browser> {
  checkOptions('launchBrowser', options, { headless: aBoolean, args: aList });
  const { headless = true, args = [] } = options;
  const { launch } = await import('puppeteer-core').catch((cause) => {
    throw new Error('kinora/testing needs Puppeteer: run "npm install --save-dev puppeteer-core@24"', { cause });
  });
  const { path, isShell, env } = await findBrowser();
  // Chromium will not start as root with its sandbox on. Everyone else keeps it.
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  try {
    return await launch({
      executablePath: path,
      headless: isShell ? 'shell' : headless,
      args: [...FLAGS, ...sandbox, ...args],
      env: { ...process.env, ...env },
    });
  } catch (cause) {
    const advice = 'Install Chrome or Chromium, or set CHROME_PATH to one that runs';
    throw new Error(`the browser at ${path} did not start. ${advice}.\n${messageOf(cause)}`, { cause });
  }
}
