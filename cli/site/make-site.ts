import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { resolveInside } from '../../platform/node/serving/send-file.js';
import { type Bundle, bundle } from './bundle.js';
import { findUnbundledFiles } from './find-unbundled-files.js';
import { HtmlPage, type Link, type Relink } from './html-page.js';
import { listPublic } from './list-public.js';
import { CODE_FOLDER, NOTICES, type Project, PUBLIC } from './project.js';
import { urlOf } from './urls.js';

/** Every file of a game's site, keyed by path. `kinora dev` serves exactly what `kinora build` writes. */
export interface Site {
  readonly pages: ReadonlyMap<string, Uint8Array>;
  readonly code: Bundle;
  /** The values are the absolute paths of the files on disk. */
  readonly publicFiles: ReadonlyMap<string, string>;
  readonly warnings: readonly string[];
}

function readPages(root: string): Map<string, HtmlPage> {
  const pages = new Map<string, HtmlPage>();
  for (const name of readdirSync(root).sort()) {
    const file = /^[^.].*\.html$/i.test(name) && resolveInside(root, name);
    if (file && statSync(file).isFile()) pages.set(name, new HtmlPage(readFileSync(file)));
  }
  if (!pages.has('index.html')) throw new Error('index.html is missing, or links outside the project');
  return pages;
}

/** Returns a script's path as esbuild will report it. As in an import, "main.js" may refer to "main.ts". */
function findScript(root: string, page: string, path: string): string {
  const found = [path.replace(/\.js$/, '.ts'), path].map((name) => join(root, name)).find(existsSync);
  if (!found) throw new Error(`${page} refers to the script "${path}", but there is no such file`);
  return relative(root, realpathSync(found)).replaceAll(sep, '/');
}

/** Throws if a public file has the path of a page or of the code's folder, or is in a folder with a page's name. */
function checkPublicPaths(publicFiles: Site['publicFiles'], pages: ReadonlyMap<string, HtmlPage>): void {
  for (const path of publicFiles.keys()) {
    const [name] = path.split('/');
    if (pages.has(name)) throw new Error(`${name} and ${PUBLIC}/${name} would have the same URL. Rename one`);
    if (path === CODE_FOLDER)
      throw new Error(`${PUBLIC}/${path} is a file, but the bundled code needs a folder of that name. Rename the file`);
  }
}

/** Returns warnings for URLs with a leading slash, which work locally but fail when published under a sub-path. */
function findRootRelativeUrls({ files }: Bundle, publicFiles: Site['publicFiles']): string[] {
  const scripts = [...files].filter(([path]) => path.endsWith('.js'));
  const quoted = scripts.flatMap(([, bytes]) => [
    ...Buffer.from(bytes)
      .toString()
      .matchAll(/["'`]\/([^"'`\n]+)/g),
  ]);
  return [...new Set(quoted.map(([, path]) => path))]
    .filter((path) => publicFiles.has(path))
    .map((path) => `the code refers to "/${path}", which will fail under a sub-path. Remove the leading slash`);
}

/** Bundles the module scripts of each HTML page in a project's root folder, and lists the public files. */
export async function makeSite(project: Project, isProduction: boolean): Promise<Site> {
  const { root } = project;
  const problems: string[] = [];
  const publicFiles = listPublic(root, (problem) => problems.push(problem));
  const sources = readPages(root);
  checkPublicPaths(publicFiles, sources);
  if (publicFiles.delete(`${CODE_FOLDER}/${NOTICES}`))
    problems.push(`${PUBLIC}/${CODE_FOLDER}/${NOTICES} is skipped: the build writes the licence notices to that path`);
  const scripts = new Map<string, string>();
  for (const [name, page] of sources) {
    for (const { path, isModule } of page.links) {
      if (publicFiles.has(path) || sources.has(path)) continue;
      if (isModule) scripts.set(path, findScript(root, name, path));
      else if (/\.[jt]s$/.test(path))
        problems.push(
          `${name} refers to "${path}". Give its tag type="module" to have it bundled, or put it in ${PUBLIC}/`,
        );
      else if (/\.\w+$/.test(path) && !path.startsWith('../'))
        problems.push(`${name} refers to "${path}", but there is no ${PUBLIC}/${path}`);
    }
  }
  const code = await bundle(project, [...new Set(scripts.values())], publicFiles, isProduction);
  const relink = (link: Link): Relink => {
    const entry = link.isModule && code.entries.get(scripts.get(link.path) ?? '');
    if (!entry) return link;
    const before = entry.styles && `<link rel="stylesheet" href="${urlOf(entry.styles)}">`;
    return { url: urlOf(entry.script), before };
  };
  const pages = new Map([...sources].map(([name, page]) => [name, page.relinked(relink)]));
  problems.push(...findRootRelativeUrls(code, publicFiles), ...findUnbundledFiles(root, code.sources));
  const warnings = [...new Set(problems)].map((problem) => `Warning: ${problem}`);
  return { pages, code, publicFiles, warnings: [...code.warnings, ...warnings] };
}
