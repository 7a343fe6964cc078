import { statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type BrowserExecutable, findBundledChromium } from './bundled-chromium.js';

const COMMANDS = ['google-chrome-stable', 'google-chrome', 'chromium', 'chromium-browser', 'chromium-headless-shell'];

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function installLocations(): string[] {
  const { PATH = '', HOME = '', PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': programFiles32 } = process.env;
  if (process.platform === 'win32') {
    const programs = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];
    const folders = [PROGRAMFILES, programFiles32, LOCALAPPDATA].flatMap((folder) => folder ?? []);
    return programs.flatMap((program) => folders.map((folder) => join(folder, program)));
  }
  const applications = ['/Applications', join(HOME, 'Applications')].flatMap((folder) =>
    ['Google Chrome', 'Chromium'].map((name) => join(folder, `${name}.app/Contents/MacOS`, name)),
  );
  const folders = PATH.split(delimiter).filter(Boolean);
  return [...applications, ...COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)))];
}

/** Finds a browser: `CHROME_PATH` first, then an installed Chrome or Chromium, then `@sparticuz/chromium`. */
export async function findBrowser(findBundled = findBundledChromium): Promise<BrowserExecutable> {
  const { CHROME_PATH: configured } = process.env;
  if (configured && !isFile(configured)) {
    throw new Error(`CHROME_PATH is "${configured}", but there is no such program. Correct it, or unset it`);
  }
  const path = configured || installLocations().find(isFile);
  const found = path ? { path, isShell: /headless[-_]shell/.test(path) } : await findBundled();
  if (found) return found;
  throw new Error(
    'no browser was found. Install Chrome or Chromium, or set CHROME_PATH to its program. ' +
      'On x64 Linux, "npm install --save-dev @sparticuz/chromium" also provides one',
  );
}
