import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { basename, dirname, extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { messageOf } from '../../engine/describe.js';
import { type LocalServer, sendError, serveLocally } from '../../platform/node/serving/local-server.js';
import { sendFile } from '../../platform/node/serving/send-file.js';
import { DetailedError, type Progress } from '../command.js';
import { HtmlPage } from '../site/html-page.js';
import { makeSite, type Site } from '../site/make-site.js';
import { type Project, PUBLIC } from '../site/project.js';
import { type BuildStatus, CLIENT_PATH, STATUS_PATH } from './build-status.js';
import { type Watch, watchFolders } from './watch-folders.js';

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.map': 'application/json',
};
/** Served until the first successful build, so that there is a page to show the errors on. */
const EMPTY_PAGE = '<!doctype html><meta charset="utf-8"><title>kinora dev</title><link rel="icon" href="data:,">';

/** Hashes the site. Saving a file that is not part of the site, such as a test, does not change the version. */
function versionOf({ pages, code, publicFiles }: Site): string {
  const hash = createHash('sha256');
  for (const [path, bytes] of [...pages, ...code.files]) hash.update(path).update(bytes);
  for (const [path, file] of publicFiles) hash.update(`${path} ${statSync(file).ctimeMs} ${statSync(file).size}`);
  return hash.digest('hex').slice(0, 16);
}

async function bundleClient({ esbuild }: Project): Promise<Uint8Array> {
  const entry = fileURLToPath(new URL(`page/client${extname(import.meta.url)}`, import.meta.url));
  const stdin = {
    contents: `import { startClient } from ${JSON.stringify(entry)}; startClient();`,
    resolveDir: dirname(entry),
  };
  const { outputFiles } = await esbuild.build({ stdin, bundle: true, target: 'es2022', write: false });
  return outputFiles[0].contents;
}

/** Keeps a project's site in memory, rebuilds it on each change, and notifies the open pages. */
class DevSite {
  readonly #project: Project;
  readonly #client: Uint8Array;
  readonly #progress: Progress;
  readonly #listeners = new Set<ServerResponse>();
  #site: Site | undefined;
  #status: BuildStatus = { version: '' };

  constructor(project: Project, client: Uint8Array, progress: Progress) {
    this.#project = project;
    this.#client = client;
    this.#progress = progress;
  }

  /** The folders of the game's sources and public files. Imports and symbolic links may lead outside the project. */
  get folders(): string[] {
    const files = [...(this.#site?.code.sources ?? []), ...(this.#site?.publicFiles.values() ?? [])];
    return [...new Set(files.filter((file) => !/[\\/]node_modules[\\/]/.test(file)).map(dirname))];
  }

  async build(): Promise<void> {
    const [before, start] = [this.#status, performance.now()];
    try {
      const site = await makeSite(this.#project, false);
      this.#status = { version: versionOf(site) };
      this.#site = site;
      if (this.#status.version === before.version && !before.failure) return;
      if (site.warnings.length > 0) this.#progress.warn(site.warnings);
      this.#progress.log(`Built in ${Math.round(performance.now() - start)} ms.`);
    } catch (error) {
      const lines = [`kinora: ${messageOf(error)}`, ...(error instanceof DetailedError ? error.details : [])];
      this.#status = { version: before.version, failure: lines.join('\n') };
      if (this.#status.failure === before.failure) return;
      this.#progress.warn(lines);
    }
    for (const listener of this.#listeners) this.#sendStatus(listener);
  }

  handleRequest(path: string, request: IncomingMessage, response: ServerResponse): void {
    response.setHeader('cache-control', 'no-store');
    // Without this header, another site could load the game's code with a script tag and inspect it.
    response.setHeader('cross-origin-resource-policy', 'same-origin');
    const name = path || 'index.html';
    const page = this.#site ? this.#site.pages.get(name) : /^[^/]+\.html$/.test(name) && EMPTY_PAGE;
    const code = path === CLIENT_PATH ? this.#client : this.#site?.code.files.get(path);
    if (path === STATUS_PATH) {
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write('retry: 1000\n\n');
      this.#listeners.add(response.on('close', () => this.#listeners.delete(response)));
      this.#sendStatus(response);
    } else if (page) {
      const tag = `<script src="/${CLIENT_PATH}" data-version="${this.#status.version}"></script>`;
      response.writeHead(200, { 'content-type': 'text/html' }).end(new HtmlPage(Buffer.from(page)).withLeadingTag(tag));
    } else if (code) response.writeHead(200, { 'content-type': CONTENT_TYPES[extname(path)] }).end(code);
    else if (!this.#site) sendError(response, 404, 'The game has not built yet');
    else this.#sendAsset(this.#site, path, request, response);
  }

  /** Sends only what the site lists, because the disk has other files that a build leaves out. */
  #sendAsset({ code, publicFiles }: Site, path: string, request: IncomingMessage, response: ServerResponse): void {
    const copy = code.copies.get(path);
    if (copy) sendFile(dirname(copy), basename(copy), request, response);
    else if (publicFiles.has(path) || publicFiles.has(path.replace(/\/?$/, '/index.html')))
      sendFile(this.#project.root, `${PUBLIC}/${path}`, request, response);
    else sendError(response, 404, 'Not found');
  }

  #sendStatus(listener: ServerResponse): void {
    listener.write(`data: ${JSON.stringify(this.#status)}\n\n`);
  }
}

/** Serves a project on localhost only. The server starts even if the build fails, and shows the error on the page. */
export async function startDevServer(
  project: Project,
  { port, orNext = false }: { readonly port: number; readonly orNext?: boolean },
  progress: Progress,
): Promise<LocalServer> {
  const site = new DevSite(project, await bundleClient(project), progress);
  const server = await serveLocally((...args) => site.handleRequest(...args), port, orNext);
  const build = async (): Promise<void> => {
    await site.build();
    watch.include(site.folders);
  };
  const watch: Watch = watchFolders(
    [project.root],
    () => first.then(build),
    (message) => progress.warn([`Warning: ${message}`]),
  );
  const first = build();
  await first;
  return {
    port: server.port,
    async close() {
      await Promise.all([watch.close(), server.close()]);
    },
  };
}
