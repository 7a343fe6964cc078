// The places at which a sound's file may be, best first. They come from the written words alone, so every host agrees.
import { EXTENSIONS } from '../../../engine/assets/asset-types.js';
import { sniff } from '../../formats/sniff.js';
import { type Job, UnreachableError } from '../../loading/job.js';
import { candidateKeys, extensionOf } from '../../urls.js';

/** Tools export these beside the others, but their lengths are not read. */
const UNREAD = ['ac3', 'caf', 'aif', 'aiff', 'wma'];

export const isSoundExtension = (extension: string): boolean =>
  (EXTENSIONS.sound as readonly string[]).includes(extension);

function withoutUnread(keys: readonly string[]): string[] {
  const read = keys.filter((key) => !UNREAD.includes(extensionOf(key)));
  return [...new Set(read.length > 0 ? read : keys)];
}

/** From `a.ogg|a.mp3`, or from `a` with a list of extensions. */
export function alternativesOf(key: string, extensions?: readonly string[]): string[] {
  const parts = key.split('|');
  const keys = parts.every(extensionOf) ? parts : [key];
  if (!extensions || /^(data|blob):/i.test(key)) return withoutUnread(keys);
  const wanted = extensions.map((extension) => extension.replace('.', ''));
  const [, path, query] = /^([^?#]*)(.*)$/s.exec(keys[0]) as RegExpExecArray;
  const own = extensionOf(path);
  // In "theme.v2", what follows the dot is part of the name.
  const isReplaced = isSoundExtension(own) || UNREAD.includes(own) || wanted.includes(own);
  const stem = isReplaced ? path.slice(0, -own.length - 1) : path;
  return withoutUnread(wanted.map((extension) => `${stem}.${extension}${query}`));
}

/** A map's names count from the map, or else from the page, and a tool may have put its own output folder before them. */
export function spriteMapCandidates({ key, options }: Job, sources: readonly string[]): string[] {
  const names = options.extensions ? alternativesOf(sources[0], options.extensions) : sources;
  return withoutUnread([
    ...names.flatMap((name) => candidateKeys(key, name)),
    ...names.flatMap((name) => (name.startsWith('data:') ? [] : candidateKeys(key, name.replace(/.*[\\/]/s, '')))),
    ...names.flatMap((name) => candidateKeys(key, name, true)),
  ]);
}

/** What the job's own file holds, if that is JSON and not sound. */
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
