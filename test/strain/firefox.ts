import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { launch } from 'puppeteer-core';

const { CI, DISPLAY, FIREFOX_PATH, PATH = '', PROGRAMFILES = '', REQUIRE_FIREFOX } = process.env;

const findProgram = (name) =>
  PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

const INSTALLED = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  join(PROGRAMFILES, 'Mozilla Firefox/firefox.exe'),
];
const executablePath =
  FIREFOX_PATH || findProgram('firefox-esr') || findProgram('firefox') || INSTALLED.find(existsSync);

/** The Firefox tests are skipped on a machine without Firefox, except in CI and under `npm run test:firefox`, where they fail. */
export const RUNS_FIREFOX = Boolean(executablePath || CI || REQUIRE_FIREFOX);

/** Starts a virtual X server on a free display. */
function startXvfb() {
  const server = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  return new Promise((resolve, reject) => {
    const fail = (cause) =>
      reject(
        new Error('Firefox needs a display for WebGL, and Xvfb did not start. Install xvfb, or set DISPLAY', { cause }),
      );
    server.once('error', fail).once('exit', fail);
    server.stdout.once('data', (number) => resolve({ display: `:${Number(number)}`, stop: () => server.kill() }));
  });
}

/** Headless Firefox has no WebGL on Linux, so there it opens a window, on a virtual display if there is no real one. */
export async function launchFirefox() {
  if (!executablePath)
    throw new Error('Firefox was not found. Install it (firefox-esr on Debian), or set FIREFOX_PATH');
  const isLinux = process.platform === 'linux';
  const xvfb = isLinux && !DISPLAY ? await startXvfb() : undefined;
  try {
    const browser = await launch({
      browser: 'firefox',
      executablePath,
      headless: !isLinux,
      env: { ...process.env, DISPLAY: xvfb?.display ?? DISPLAY },
      defaultViewport: null,
      extraPrefsFirefox: { 'webgl.force-enabled': true, 'media.autoplay.default': 0 },
    });
    browser.process().once('exit', () => xvfb?.stop());
    return browser;
  } catch (error) {
    xvfb?.stop();
    throw error;
  }
}
