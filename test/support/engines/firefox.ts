import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { launch } from 'puppeteer-core';
import { openDisplay } from './display.js';
import { findProgram } from './find-program.js';

const { FIREFOX_PATH, PROGRAMFILES = '' } = process.env;
const INSTALLED = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  join(PROGRAMFILES, 'Mozilla Firefox/firefox.exe'),
];

export const FIREFOX =
  FIREFOX_PATH || findProgram('firefox-esr') || findProgram('firefox') || INSTALLED.find(existsSync);

/** Headless Firefox has no WebGL on Linux, so there it opens a window, on a virtual display if there is no real one. */
export async function launchFirefox() {
  if (!FIREFOX) throw new Error('Firefox was not found. Install it (firefox-esr on Debian), or set FIREFOX_PATH');
  const display = await openDisplay('Firefox');
  try {
    const browser = await launch({
      browser: 'firefox',
      executablePath: FIREFOX,
      headless: process.platform !== 'linux',
      env: display.env,
      defaultViewport: null,
      extraPrefsFirefox: { 'webgl.force-enabled': true, 'media.autoplay.default': 0 },
    });
    browser.process().once('exit', display.close);
    return browser;
  } catch (error) {
    display.close();
    throw error;
  }
}
