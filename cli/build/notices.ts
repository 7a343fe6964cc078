import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const read = (...path: string[]): string => readFileSync(join(...path), 'utf8').trim();

function noticeOf(folder: string, warn: (message: string) => void): string {
  const { name, version, license = 'no stated licence', repository } = JSON.parse(read(folder, 'package.json'));
  const source = (repository?.url ?? repository ?? `https://www.npmjs.com/package/${name}`).replace(
    /^git\+|\.git$/g,
    '',
  );
  const heading = `${name} ${version} (${license.type ?? license}). Source: ${source}`;
  // The MPL requires a pointer to its terms and to the source. Other licences require their full text.
  if (license === 'MPL-2.0')
    return `${heading}\nIt is used unchanged, under the terms at https://mozilla.org/MPL/2.0/.`;
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[sc]e|copying|notice)/i.test(entry.name))
    .map((entry) => read(folder, entry.name));
  if (texts.length === 0) warn(`${name} is bundled, but has no licence file to quote`);
  return [heading, ...texts].join('\n');
}

/** Returns Kinora's licence, followed by the notice of each package that the bundle's sources belong to. */
export function noticesFor(sources: readonly string[], kinoraFolder: string, warn: (message: string) => void): string {
  const folders = sources.flatMap((path) => /.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0] ?? []);
  const others = [...new Set(folders)]
    .filter((folder) => basename(folder) !== 'kinora' && existsSync(join(folder, 'package.json')))
    .map((folder) => noticeOf(folder, warn));
  return [`Kinora\n${read(kinoraFolder, 'LICENSE')}`, ...others.sort()].join('\n\n');
}
