import type { Job } from '../../loading/job.js';

/** The files that one job has read, so that those which name each other are read once. */
export class VisitedFiles {
  readonly #addresses = new Set<string>();

  constructor(private readonly job: Job) {
    this.visit(job.key);
  }

  get count(): number {
    return this.#addresses.size;
  }

  has(key: string): boolean {
    return this.#addresses.has(this.#addressOf(key));
  }

  /** False if it has been visited before. */
  visit(key: string): boolean {
    return this.count < this.#addresses.add(this.#addressOf(key)).size;
  }

  /** A query on a plain JSON file is only its version. */
  #addressOf(key: string): string {
    let url: URL;
    try {
      url = this.job.urlOf(key);
    } catch {
      // Fetching it will say what is wrong with it.
      return key;
    }
    const { origin, pathname, search } = url;
    const path = pathname.replace(/(%[\da-f]{2})+/gi, (escapes) =>
      new TextDecoder().decode(Uint8Array.from(escapes.slice(1).split('%'), (pair) => Number.parseInt(pair, 16))),
    );
    return origin + path.normalize() + (/\.json$/i.test(path) ? '' : search);
  }
}
