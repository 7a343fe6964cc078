import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createCanvas } from '@napi-rs/canvas';
import { onTestFinished } from 'vitest';

export const fromRoot = (...parts) => join(fileURLToPath(new URL('../..', import.meta.url)), ...parts);

/** Real exported files, kept beside the project. Without them, their tests are skipped with a message. */
export const CORPUS = fromRoot('../shared/corpus');
export const hasCorpus = existsSync(CORPUS);

export function png(width, height, color = 'white') {
  const canvas = createCanvas(width, height);
  Object.assign(canvas.getContext('2d'), { fillStyle: color }).fillRect(0, 0, width, height);
  return canvas.toBuffer('image/png');
}

export const pngDataUrl = (...given) => `data:image/png;base64,${png(...given).toString('base64')}`;

export function chunk(name, body) {
  const size = Buffer.alloc(4);
  size.writeUInt32LE(body.length);
  return Buffer.concat([Buffer.from(name), size, body, Buffer.alloc(body.length % 2)]);
}

/** A square wave in 8-bit samples at 8 kHz, with any other chunks before it. */
export function wav(seconds, ...others) {
  const format = Buffer.from('01000100401f0000401f000001000800', 'hex');
  const samples = Buffer.from(Array.from({ length: seconds * 8000 }, (_, at) => (at & 8 ? 192 : 64)));
  return chunk('RIFF', Buffer.concat([Buffer.from('WAVE'), chunk('fmt ', format), ...others, chunk('data', samples)]));
}

export const wavAddress = (seconds) => `data:audio/wav;base64,${wav(seconds).toString('base64')}`;

/** Creates a folder with these files. It is removed when the test ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'kinora-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}
