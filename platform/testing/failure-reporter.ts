import { mkdir, mkdtemp, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { messageOf } from '../../engine/describe.js';
import type { HostAdapter } from './host-adapter.js';

export async function saveFile(path: string, contents: string | Uint8Array): Promise<string> {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, contents);
  return path;
}

/** A failed screenshot comparison, with the PNG images to save, by name. */
export class ScreenshotError extends Error {
  readonly #images: Readonly<Record<string, Uint8Array>>;

  constructor(message: string, images: Readonly<Record<string, Uint8Array>>) {
    super(message);
    this.#images = images;
  }

  get pictures(): Readonly<Record<string, Uint8Array>> {
    return this.#images;
  }
}

/** Saves the recording and the images of each failure in a new folder, and adds their paths to the error's message. */
export class FailureReporter {
  readonly #host: HostAdapter;
  readonly #output: string;
  readonly #explained = new WeakSet<Error>();

  constructor(host: HostAdapter, output = 'test-output') {
    this.#host = host;
    this.#output = resolve(output);
  }

  /** This never rejects, because a rejection would hide the original failure. */
  async explain(thrown: unknown): Promise<Error> {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown), { cause: thrown });
    if (this.#explained.has(error)) return error;
    this.#explained.add(error);
    const lines = await this.#save(error).catch((saveError) => [`Nothing could be saved: ${messageOf(saveError)}`]);
    const { message, stack = '' } = error;
    const fullMessage = [message, ...lines].join('\n  ');
    // Some test runners print the message, and others print the stack, which contains a copy of the message.
    Reflect.defineProperty(error, 'message', { value: fullMessage, configurable: true, writable: true });
    const trace =
      message && stack.includes(message) ? stack.replace(message, () => fullMessage) : `${fullMessage}\n${stack}`;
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
    const images = error instanceof ScreenshotError ? error.pictures : {};
    for (const [name, image] of Object.entries(images)) files.push([`${name}.png`, () => image]);
    const lines: string[] = [];
    for (const [file, getContents] of files) {
      const [name] = file.split('.');
      try {
        lines.push(`${name}: ${await saveFile(join(folder, file), await getContents())}`);
      } catch (saveError) {
        lines.push(`no ${name}: ${messageOf(saveError)}`);
      }
    }
    return lines;
  }
}
