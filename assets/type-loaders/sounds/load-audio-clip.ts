import { describe } from '../../../engine/describe.js';
import type { AudioClip } from '../../../engine/mixing/audio-clip.js';
import { readSoundHeader, soundFormatOf } from '../../formats/sound/sound-header.js';
import { readStreamHeader } from '../../formats/sound/stream-header.js';
import { dependencyUrl, openFirst } from '../../loading/dependencies.js';
import { type Job, NotFoundError, UnreachableError } from '../../loading/job.js';
import type { SoundOutput } from '../../loading/sound-host.js';
import { extensionOf, shortenUrl } from '../../urls.js';
import { isSoundExtension } from './alternatives.js';
import { openInParts } from './open-in-parts.js';

export interface LoadedSound {
  readonly duration: number;
  /** Undefined in Node. */
  readonly clip?: AudioClip;
}

/** A sound file that exists. A streamed file has no `bytes`. */
interface FoundFile {
  readonly key: string;
  readonly format: string | undefined;
  readonly bytes?: Uint8Array;
}

/** A key without a known sound extension is assumed to be playable. */
const mayPlay = (output: SoundOutput, key: string): boolean =>
  !isSoundExtension(extensionOf(key)) || output.canPlay(extensionOf(key));

/** howler requires a format even though an `<audio>` element needs none. Every browser with audio supports WAV. */
const formatByName = (key: string): string => (isSoundExtension(extensionOf(key)) ? extensionOf(key) : 'wav');

/** Reads the format and the duration of the first file that exists. */
async function readFirstHeader(job: Job, keys: readonly string[]): Promise<FoundFile & { readonly duration: number }> {
  const { stream, duration } = job.options;
  const file = await (stream ? openInParts(job, keys) : openFirst(job, keys));
  try {
    if ('read' in file) return { key: file.src, ...(await readStreamHeader(file, duration)) };
    return { key: file.src, bytes: file.bytes, ...readSoundHeader(file.bytes, duration) };
  } catch (cause) {
    if (file.src === job.key || (cause as Error).constructor !== Error) throw cause;
    throw new Error(`${describe(shortenUrl(file.src))}: ${(cause as Error).message}`, { cause });
  }
}

async function findFile(job: Job, key: string): Promise<FoundFile | undefined> {
  const { stream } = job.options;
  const file = await openFirst(job, [key], stream ? { first: 0, count: 4096 } : undefined).catch((error) =>
    error instanceof NotFoundError ? undefined : Promise.reject(error),
  );
  if (!file) return undefined;
  return stream ? { key, format: formatByName(key) } : { key, format: soundFormatOf(file.bytes), bytes: file.bytes };
}

async function createClip(
  job: Job,
  output: SoundOutput,
  key: string,
  format: string,
  bytes?: Uint8Array,
): Promise<AudioClip> {
  if (!bytes) return output.stream(dependencyUrl(job, key), format, job.signal);
  // This applies the timeout: a browser may report neither success nor failure for a sound that it cannot decode.
  return job.withConnection(() => output.decode(bytes, format, job.signal));
}

/** The duration always comes from the first file that exists, whichever file this browser plays. */
async function loadByFetch(job: Job, keys: readonly string[]): Promise<LoadedSound> {
  // If the duration is declared, it does not matter which file is read, so try the playable files first.
  const earlyOutput = job.options.duration === undefined ? undefined : await job.host.sounds?.();
  const orderedKeys = earlyOutput ? [...new Set([...keys.filter((key) => mayPlay(earlyOutput, key)), ...keys])] : keys;
  const [{ key: first, format, bytes, duration }, output] = await Promise.all([
    readFirstHeader(job, orderedKeys),
    job.host.sounds?.(),
  ]);
  if (!output) return { duration };
  let clip = await createClip(job, output, first, format as string, bytes);
  for (const key of orderedKeys.slice(orderedKeys.indexOf(first) + 1)) {
    const other = clip.failure && mayPlay(output, key) ? await findFile(job, key) : undefined;
    if (other?.format) clip = await createClip(job, output, key, other.format, other.bytes);
  }
  return { duration, clip };
}

/** Returns undefined if an `<audio>` element can open none of the files. The element gives no reason. */
async function loadByTag(job: Job, keys: readonly string[], output: SoundOutput): Promise<LoadedSound | undefined> {
  for (const key of keys.filter((candidate) => mayPlay(output, candidate))) {
    const probedDuration = await job.withConnection((signal) => output.probe(dependencyUrl(job, key), signal));
    if (probedDuration === undefined) continue;
    const { duration = probedDuration } = job.options;
    const advice = 'Declare it, as in { src, duration: 1.5 }';
    if (!Number.isFinite(duration))
      throw new Error(`only an <audio> element can open it, and the element reports no duration. ${advice}`);
    if (job.options.duration === undefined)
      job.host.warn(
        `only an <audio> element can open the sound ${describe(key)}, so its duration may differ between hosts. ${advice}`,
      );
    return { duration, clip: output.stream(dependencyUrl(job, key), formatByName(key), job.signal) };
  }
  return undefined;
}

/** Finds a sound's duration. In a page, it also prepares the first alternative that the browser can play. */
export async function loadAudioClip(job: Job, keys: readonly string[]): Promise<LoadedSound> {
  const { stream, duration, post } = job.options;
  if (stream && post) throw new Error('a streamed sound cannot be requested by POST. Remove "stream" or "post"');
  // If its duration is declared, a stream needs no fetch, even from a server that does not support range requests.
  const { sounds } = job.host;
  const isTagFirst = sounds && stream && duration !== undefined;
  const loadedByTag = isTagFirst && (await loadByTag(job, keys, await sounds()));
  if (loadedByTag) return loadedByTag;
  try {
    return await loadByFetch(job, keys);
  } catch (error) {
    const url = dependencyUrl(job, keys[0]);
    const isSameOrigin = url.protocol !== 'file:' && url.origin === globalThis.origin;
    if (!(error instanceof UnreachableError) || !sounds || post || isSameOrigin) throw error;
    const output = await sounds();
    const loaded = !isTagFirst && (await loadByTag(job, keys, output));
    if (loaded) return loaded;
    // A browser that supports none of the formats cannot check that the files exist. The game continues without sound.
    if (duration === undefined || keys.some((key) => mayPlay(output, key))) throw error;
    return { duration, clip: output.stream(url, formatByName(keys[0]), job.signal) };
  }
}
