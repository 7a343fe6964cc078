import { mkdir, mkdtemp, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { messageOf } from '../../engine/describe.js';
import type { HostAdapter } from './host-adapter.js';

export async function saveFile(path: string, contents: string | Uint8Array): Promise<string> {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, contents);
  return path;
}

/** A failure that has pictures of its own to leave, by their names. */
export class ScreenshotError extends Error {
  readonly #pictures: Readonly<Record<string, Uint8Array>>;

  constructor(message: string, pictures: Readonly<Record<string, Uint8Array>>) {
    super(message);
    this.#pictures = pictures;
  }

  get pictures(): Readonly<Record<string, Uint8Array>> {
    return this.#pictures;
  }
}

/** Writes what a failure leaves, each into a folder of its own, and says so in its error. */
export class FailureReporter {
  readonly #host: HostAdapter;
  readonly #output: string;
  readonly #explained = new WeakSet<Error>();

  constructor(host: HostAdapter, output = 'test-output') {
    this.#host = host;
    this.#output = resolve(output);
  }

  /** It never rejects, since that would hide the failure itself. */
  async explain(thrown: unknown): Promise<Error> {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown), { cause: thrown });
    if (this.#explained.has(error)) return error;
    this.#explained.add(error);
    const lines = await this.#save(error).catch((fault) => [`Nothing could be saved: ${messageOf(fault)}`]);
    const { message, stack = '' } = error;
    const longer = [message, ...lines].join('\n  ');
    // Some runners print the message, and others the stack, which has a copy of it.
    Reflect.defineProperty(error, 'message', { value: longer, configurable: true, writable: true });
    const trace = message && stack.includes(message) ? stack.replace(message, () => longer) : `${longer}\n${stack}`;
    Reflect.set(error, 'stack', trace);
    return error;
  }

  async #save(error: Error): Promise<string[]> {
    const host = this.#host;
    await mkdir(this.#output, { recursive: true });
    const folder = await mkdtemp(join(this.#output, 'failure-'));
    const files: [string, () => Promise<string | Uint8Array> | Uint8Array][] = [
      ['recording.json', async () => JSON.stringify(await host.run((game) => game.recording()))],
      ['screenshot.png', () => host.screenshot()],
    ];
    const pictures = error instanceof ScreenshotError ? error.pictures : {};
    for (const [name, picture] of Object.entries(pictures)) files.push([`${name}.png`, () => picture]);
    const lines: string[] = [];
    for (const [file, make] of files) {
      const [name] = file.split('.');
      try {
        lines.push(`${name}: ${await saveFile(join(folder, file), await make())}`);
      } catch (fault) {
        lines.push(`no ${name}: ${messageOf(fault)}`);
      }
    }
    return lines;
  }
}
