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

function usualPlaces(): string[] {
  const { PATH = '', HOME = '', PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': olderPrograms } = process.env;
  if (process.platform === 'win32') {
    const programs = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];
    const folders = [PROGRAMFILES, olderPrograms, LOCALAPPDATA].flatMap((folder) => folder ?? []);
    return programs.flatMap((program) => folders.map((folder) => join(folder, program)));
  }
  const applications = ['/Applications', join(HOME, 'Applications')].flatMap((folder) =>
    ['Google Chrome', 'Chromium'].map((name) => join(folder, `${name}.app/Contents/MacOS`, name)),
  );
  const folders = PATH.split(delimiter).filter(Boolean);
  return [...applications, ...COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)))];
}

/** `CHROME_PATH`, else an installed Chrome or Chromium, else the one in `@sparticuz/chromium`. */
export async function findBrowser(findCarried = findBundledChromium): Promise<BrowserExecutable> {
  const { CHROME_PATH: chosen } = process.env;
  if (chosen && !isFile(chosen)) {
    throw new Error(`CHROME_PATH is "${chosen}", but there is no such program. Correct it, or unset it`);
  }
  const path = chosen || usualPlaces().find(isFile);
  const found = path ? { path, isShell: /headless[-_]shell/.test(path) } : await findCarried();
  if (found) return found;
  throw new Error(
    'no browser was found. Install Chrome or Chromium, or set CHROME_PATH to its program. ' +
      'On x64 Linux, "npm install --save-dev @sparticuz/chromium" also provides one',
  );
}
