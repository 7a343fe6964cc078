import type { Browser } from 'puppeteer-core';
import { messageOf } from '../../engine/describe.js';
import { aBoolean, aList, checkOptions } from '../../engine/rules.js';
import { findBrowser } from './find-browser.js';

/** Options for `launchBrowser`. */
export interface LaunchOptions {
  /** `false` shows the browser's window, which needs an installed browser. The default is true. */
  readonly headless?: boolean;
  /** Extra command-line flags for Chromium. */
  readonly args?: readonly string[];
}

const FLAGS = [
  // Allows WebGL on a machine with no GPU.
  '--enable-unsafe-swiftshader',
  // Gives a screenshot the same colours on any screen.
  '--force-color-profile=srgb',
  // These stop the browser's own network traffic during a test.
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
];

/** Starts a browser that several calls of `openGame` can share. Close the browser after the last test. */
export async function launchBrowser(options: LaunchOptions = {}): Promise<Browser> {
  checkOptions('launchBrowser', options, { headless: aBoolean, args: aList });
  const { headless = true, args = [] } = options;
  const { launch } = await import('puppeteer-core').catch((cause) => {
    throw new Error('kinora/testing needs Puppeteer: run "npm install --save-dev puppeteer-core@24"', { cause });
  });
  const { path, isShell, env } = await findBrowser();
  // Chromium does not start as root with its sandbox on. For every other user the sandbox stays on.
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
