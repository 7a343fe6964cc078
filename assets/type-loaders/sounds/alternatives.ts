// Lists the keys to try for a sound, best first. They are computed from strings alone, so every host gets the same
// list.

import { EXTENSIONS } from '../../../engine/assets/asset-types.js';
import { candidateKeys } from '../../candidate-keys.js';
import { sniff } from '../../formats/sniff.js';
import { type Job, UnreachableError } from '../../loading/job.js';
import { extensionOf } from '../../urls.js';

/** Tools export these formats along with the others, but Kinora cannot read their durations. */
const UNSUPPORTED_EXTENSIONS = ['ac3', 'caf', 'aif', 'aiff', 'wma'];

export const isSoundExtension = (extension: string): boolean =>
  (EXTENSIONS.sound as readonly string[]).includes(extension);

function withoutUnsupported(keys: readonly string[]): string[] {
  const supported = keys.filter((key) => !UNSUPPORTED_EXTENSIONS.includes(extensionOf(key)));
  return [...new Set(supported.length > 0 ? supported : keys)];
}

/** Expands `a.ogg|a.mp3`, or `a` with a list of extensions, into keys. */
export function alternativesOf(key: string, extensions?: readonly string[]): string[] {
  const parts = key.split('|');
  const keys = parts.every(extensionOf) ? parts : [key];
  if (!extensions || /^(data|blob):/i.test(key)) return withoutUnsupported(keys);
  const wanted = extensions.map((extension) => extension.replace('.', ''));
  const [, path, query] = /^([^?#]*)(.*)$/s.exec(keys[0]) as RegExpExecArray;
  const currentExtension = extensionOf(path);
  // In a name such as "theme.v2", the part after the dot is not an extension and must stay.
  const isReplaced =
    isSoundExtension(currentExtension) ||
    UNSUPPORTED_EXTENSIONS.includes(currentExtension) ||
    wanted.includes(currentExtension);
  const stem = isReplaced ? path.slice(0, -currentExtension.length - 1) : path;
  return withoutUnsupported(wanted.map((extension) => `${stem}.${extension}${query}`));
}

/**
 * The keys for the sound files of a sprite map. The names are relative to the map or to the page, and a tool may have
 * prefixed them with its output folder.
 */
export function spriteMapCandidates({ key, options }: Job, sources: readonly string[]): string[] {
  const names = options.extensions ? alternativesOf(sources[0], options.extensions) : sources;
  return withoutUnsupported([
    ...names.flatMap((name) => candidateKeys(key, name)),
    ...names.flatMap((name) => (name.startsWith('data:') ? [] : candidateKeys(key, name.replace(/.*[\\/]/s, '')))),
    ...names.flatMap((name) => candidateKeys(key, name, true)),
  ]);
}

/** Returns the parsed content of the job's file if it is JSON, and undefined if it is audio. */
export async function readSpriteMapFile(job: Job): Promise<unknown> {
  const { key, options } = job;
  if (extensionOf(key) === 'json' || /^data:[\w/+-]*json/i.test(key)) return (await job.open()).json();
  if (isSoundExtension(extensionOf(key)) || options.stream || alternativesOf(key, options.extensions)[0] !== key)
    return undefined;
  const file = await job
    .open()
    .catch((error) => (error instanceof UnreachableError ? undefined : Promise.reject(error)));
  return file && sniff(file.bytes) === 'json' ? file.json() : undefined;
}
