import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { type Command, folderFrom, UsageError } from '../command.js';
import { ownPackage } from '../own-package.js';
import { makeSite } from '../site/make-site.js';
import { CODE_FOLDER, NOTICES, openProject, PUBLIC } from '../site/project.js';
import { formatSizes } from './format-sizes.js';
import { noticesFor } from './notices.js';
import { writeSite } from './write-site.js';

/** Resolves the symbolic links in a path whose last parts may not exist yet. */
const resolveRealPath = (path: string): string =>
  existsSync(path) ? realpathSync(path) : join(resolveRealPath(dirname(path)), basename(path));

const contains = (folder: string, path: string): boolean => join(path, '/').startsWith(join(folder, '/'));

function checkOutputFolder(root: string, out: string): void {
  if (contains(out, root)) throw new UsageError(`--out is ${out}, which contains the project itself`);
  if (contains(resolveRealPath(join(root, PUBLIC)), out))
    throw new UsageError(`--out is inside ${PUBLIC}/, so each build would copy the previous one`);
  if (existsSync(out) && !statSync(out).isDirectory()) throw new Error(`${out} is a file, and not a folder`);
}

export const buildCommand: Command = {
  usage: `Usage: kinora build [FOLDER] [options]

Builds a game into a static site that works from any sub-path of any web server, and prints its sizes.
FOLDER contains the game's index.html. Default: the working folder.

  --out FOLDER  The output folder. Default: "dist" in the game's folder

A build replaces or deletes only the files that an earlier build wrote there.`,
  flags: { out: { type: 'string' } },

  async run(operands, flags, { log, warn }) {
    const project = openProject(folderFrom('build', operands));
    const out = resolveRealPath(resolve((flags.out as string | undefined) ?? join(project.root, 'dist')));
    checkOutputFolder(project.root, out);
    log('Bundling...');
    const { pages, code, publicFiles, warnings } = await makeSite(project, true);
    if (warnings.length > 0) warn(warnings);
    const notices = Buffer.from(
      `${noticesFor(code.sources, ownPackage().folder, (problem) => warn([`Warning: ${problem}`]))}\n`,
    );
    const assets = new Map([...publicFiles, ...code.copies].map(([path, file]) => [path, readFileSync(file)]));
    const files = new Map<string, Uint8Array>([
      ...assets,
      ...code.files,
      [`${CODE_FOLDER}/${NOTICES}`, notices],
      ...pages,
    ]);
    const shown = relative('.', out) || '.';
    log(`Writing ${shown}...`);
    writeSite(out, files);
    const selectCode = (isAtStart: boolean): Uint8Array[] =>
      [...code.files].filter(([path]) => code.atStart.has(path) === isAtStart).map(([, bytes]) => bytes);
    const sizes = formatSizes({
      Pages: [...pages.values()],
      'Code at startup': selectCode(true),
      'Code loaded later': selectCode(false),
      Assets: [...assets.values()],
      'Licence notices': [notices],
    });
    return ['', ...sizes, '', `Copy ${shown} to any folder of a web server.`];
  },
};
