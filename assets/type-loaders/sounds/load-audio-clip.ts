import { describe } from '../../../engine/describe.js';
import type { AudioClip } from '../../../engine/mixing/audio-clip.js';
import { readSoundHeader, soundFormatOf } from '../../formats/sound/sound-header.js';
import { readStreamHeader } from '../../formats/sound/stream-header.js';
import { type Job, NotFoundError, UnreachableError } from '../../loading/job.js';
import type { SoundOutput } from '../../loading/sound-host.js';
import { extensionOf, shortenUrl } from '../../urls.js';
import { isSoundExtension } from './alternatives.js';
import { openInParts } from './open-in-parts.js';

export interface LoadedSound {
  readonly duration: number;
  /** Undefined in Node. */
  readonly recording?: AudioClip;
}

/** A file that is there. A stream has no bytes. */
interface Found {
  readonly key: string;
  readonly format: string | undefined;
  readonly bytes?: Uint8Array;
}

/** A name that does not tell leaves it open. */
const mayPlay = (output: SoundOutput, key: string): boolean =>
  !isSoundExtension(extensionOf(key)) || output.canPlay(extensionOf(key));

/** howler asks for a format though a tag needs none, and wherever there is audio there is WAV. */
const formatByName = (key: string): string => (isSoundExtension(extensionOf(key)) ? extensionOf(key) : 'wav');

/** Reads the first file that is there. */
async function measure(job: Job, keys: readonly string[]): Promise<Found & { readonly duration: number }> {
  const { stream, duration } = job.options;
  const file = await (stream ? openInParts(job, keys) : job.open(keys));
  try {
    if ('read' in file) return { key: file.src, ...(await readStreamHeader(file, duration)) };
    return { key: file.src, bytes: file.bytes, ...readSoundHeader(file.bytes, duration) };
  } catch (cause) {
    if (file.src === job.key || (cause as Error).constructor !== Error) throw cause;
    throw new Error(`${describe(shortenUrl(file.src))}: ${(cause as Error).message}`, { cause });
  }
}

async function find(job: Job, key: string): Promise<Found | undefined> {
  const { stream } = job.options;
  const file = await job
    .open([key], stream ? { first: 0, count: 4096 } : undefined)
    .catch((error) => (error instanceof NotFoundError ? undefined : Promise.reject(error)));
  if (!file) return undefined;
  return stream ? { key, format: formatByName(key) } : { key, format: soundFormatOf(file.bytes), bytes: file.bytes };
}

async function record(
  job: Job,
  output: SoundOutput,
  key: string,
  format: string,
  bytes?: Uint8Array,
): Promise<AudioClip> {
  if (!bytes) return output.stream(job.urlOf(key), format, job.signal);
  // For its time-out: a browser may answer neither way for a sound that it cannot decode.
  return job.withConnection(() => output.decode(bytes, format, job.signal));
}

/** The length is always that of the first file that is there, whichever this browser goes on to play. */
async function loadByFetch(job: Job, keys: readonly string[]): Promise<LoadedSound> {
  // With a declared length, any will do, so those that can be played come first.
  const chooser = job.options.duration === undefined ? undefined : await job.host.sounds?.();
  const order = chooser ? [...new Set([...keys.filter((key) => mayPlay(chooser, key)), ...keys])] : keys;
  const [{ key: first, format, bytes, duration }, output] = await Promise.all([
    measure(job, order),
    job.host.sounds?.(),
  ]);
  if (!output) return { duration };
  let recording = await record(job, output, first, format as string, bytes);
  for (const key of order.slice(order.indexOf(first) + 1)) {
    const other = recording.failure && mayPlay(output, key) ? await find(job, key) : undefined;
    if (other?.format) recording = await record(job, output, key, other.format, other.bytes);
  }
  return { duration, recording };
}

/** Undefined if a tag can open none of them. It does not say why. */
async function loadByTag(job: Job, keys: readonly string[], output: SoundOutput): Promise<LoadedSound | undefined> {
  for (const key of keys.filter((one) => mayPlay(output, one))) {
    const length = await job.withConnection((signal) => output.probe(job.urlOf(key), signal));
    if (length === undefined) continue;
    const { duration = length } = job.options;
    const advice = 'Declare it, as in { src, duration: 1.5 }';
    if (!Number.isFinite(duration))
      throw new Error(`only a tag may open it, and that cannot tell its length. ${advice}`);
    if (job.options.duration === undefined)
      job.host.warn(
        `only a tag may open the sound ${describe(key)}, so its length may differ between hosts. ${advice}`,
      );
    return { duration, recording: output.stream(job.urlOf(key), formatByName(key), job.signal) };
  }
  return undefined;
}

/** Finds a sound's length, and in a page makes the first of its alternatives that can be played ready for that. */
export async function loadAudioClip(job: Job, keys: readonly string[]): Promise<LoadedSound> {
  const { stream, duration, post } = job.options;
  if (stream && post) throw new Error('a tag streams it, and a tag cannot post. Leave out "stream" or "post"');
  // With its length known, a stream need not be fetched, even from a server that sends only whole files.
  const { sounds } = job.host;
  const isTagFirst = sounds && stream && duration !== undefined;
  const early = isTagFirst && (await loadByTag(job, keys, await sounds()));
  if (early) return early;
  try {
    return await loadByFetch(job, keys);
  } catch (error) {
    const url = job.urlOf(keys[0]);
    const isOwnServer = url.protocol !== 'file:' && url.origin === globalThis.origin;
    if (!(error instanceof UnreachableError) || !sounds || post || isOwnServer) throw error;
    const output = await sounds();
    const loaded = !isTagFirst && (await loadByTag(job, keys, output));
    if (loaded) return loaded;
    // A browser that plays none of them cannot tell whether they are there, and the game can go on without.
    if (duration === undefined || keys.some((key) => mayPlay(output, key))) throw error;
    return { duration, recording: output.stream(url, formatByName(keys[0]), job.signal) };
  }
}
