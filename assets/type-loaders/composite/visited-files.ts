import { dependencyUrl } from '../../loading/dependencies.js';
import type { Job } from '../../loading/job.js';

/** The files that one job has read. It ensures that files which refer to each other are read only once. */
export class VisitedFiles {
  readonly #urls = new Set<string>();

  constructor(private readonly job: Job) {
    this.visit(job.key);
  }

  get count(): number {
    return this.#urls.size;
  }

  has(key: string): boolean {
    return this.#urls.has(this.#canonicalUrl(key));
  }

  /** Marks a file as visited. Returns false if it was already visited. */
  visit(key: string): boolean {
    return this.count < this.#urls.add(this.#canonicalUrl(key)).size;
  }

  /** Decodes and normalises the path. A query on a `.json` file is assumed to be a version, and is ignored. */
  #canonicalUrl(key: string): string {
    let url: URL;
    try {
      url = dependencyUrl(this.job, key);
    } catch {
      // The fetch will report the invalid URL.
      return key;
    }
    const { origin, pathname, search } = url;
    const path = pathname.replace(/(%[\da-f]{2})+/gi, (escapes) =>
      new TextDecoder().decode(Uint8Array.from(escapes.slice(1).split('%'), (pair) => Number.parseInt(pair, 16))),
    );
    return origin + path.normalize() + (/\.json$/i.test(path) ? '' : search);
  }
}
