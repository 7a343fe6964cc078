import { readdir, readFile } from 'node:fs/promises';
import { fromRoot } from './paths.mjs';

async function noticeOf(name) {
  const folder = fromRoot('node_modules', name);
  const { version, license, repository } = JSON.parse(await readFile(`${folder}/package.json`, 'utf8'));
  const source = (repository?.url ?? repository ?? '').replace(/^git\+|\.git$/g, '');
  const heading = `${name} ${version} (${license}). Source: ${source}`;
  // The MPL asks for a pointer to its terms and to the source. The others ask for their whole text.
  if (license === 'MPL-2.0')
    return `${heading}\nIt is used unchanged, under the terms at https://mozilla.org/MPL/2.0/.`;
  const file = (await readdir(folder)).find((entry) => /^licen[sc]e/i.test(entry));
  if (!file) throw new Error(`${name} is bundled, but has no licence file to quote`);
  return `${heading}\n${(await readFile(`${folder}/${file}`, 'utf8')).trim()}`;
}

/** A comment with our licence and the notice of each package among a bundle's inputs. */
export async function noticesFor(inputs) {
  const names = new Set(inputs.flatMap((path) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []));
  const own = `Kinora\n${(await readFile(fromRoot('LICENSE'), 'utf8')).trim()}`;
  const text = [own, ...(await Promise.all([...names].sort().map(noticeOf)))].join('\n\n');
  return `/*!\n${text.replaceAll('*/', '* /')}\n*/\n`;
}
