// Reads audio sprite maps: JSON files that name sections of a sound.
import { describe } from '../../../engine/describe.js';
import { anObject } from '../../../engine/rules.js';
import type { SoundSprite } from '../../../engine/sound.js';

export interface SpriteMap {
  readonly format: 'howler' | 'stagexl' | 'audiosprite' | 'soundjs';
  /** The sound's alternative files, as written in the map. */
  readonly sources: readonly string[];
  readonly sprites: Readonly<Record<string, SoundSprite>>;
  /** SoundJS's `channels`. */
  readonly limit?: number;
}

type Json = Readonly<Record<string, unknown>>;
type Entry = [name: string, sprite: Required<SoundSprite>];

/** Tells seconds from milliseconds. Few sounds are shorter than 20 ms, and most sprites are shorter than 20 s. */
const UNIT_THRESHOLD = 20;

const isObject = (value: unknown): value is Json => anObject.accepts(value);

function throwInvalid(location: string, value: unknown, expected: string): never {
  throw new Error(`${location} is ${value === undefined ? 'missing' : describe(value)}, but it must be ${expected}`);
}

function readTime(location: string, value: unknown): number {
  const time = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  const isTime = typeof time === 'number' && Number.isFinite(time) && time >= 0;
  return isTime ? time : throwInvalid(location, value, 'a number, 0 or more');
}

function readFlag(location: string, value: unknown): boolean {
  const word = typeof value === 'object' && value ? '' : `${value ?? false}`.trim().toLowerCase();
  if (!/^(true|false|0|1)$/.test(word)) throwInvalid(location, value, 'true or false');
  return word === 'true' || word === '1';
}

function readSources(location: string, value: unknown): string[] {
  // SoundJS may give a URL for each extension.
  const list = Array.isArray(value) ? value : isObject(value) ? Object.values(value) : [value];
  if (list.length === 0) throw new Error(`${location} is empty, but it must name a sound file`);
  return list.flatMap((source, index) => {
    if (typeof source !== 'string' || !/[^\s|]/.test(source))
      throwInvalid(source === value ? location : `${location}[${index}]`, source, "a sound file's URL");
    return source.startsWith('data:') ? source : source.split('|').filter((part) => part.trim() !== '');
  });
}

function readLists(sprites: Json): Entry[] {
  return Object.entries(sprites).map(([name, list]) => {
    const location = `sprite[${describe(name)}]`;
    if (!Array.isArray(list)) throwInvalid(location, list, 'a list of a start and a duration');
    const [start, duration] = [0, 1].map((index) => readTime(`${location}[${index}]`, list[index]));
    return [name, { start, duration, loop: readFlag(`${location}[2]`, list[2]) }];
  });
}

function readSpans(spritemap: Json): Entry[] {
  return Object.entries(spritemap).map(([name, span]) => {
    const location = `spritemap[${describe(name)}]`;
    if (!isObject(span)) throwInvalid(location, span, 'an object with a start and an end');
    const [start, end] = [readTime(`${location}.start`, span.start), readTime(`${location}.end`, span.end)];
    if (end < start) throwInvalid(`${location}.end`, end, `no less than its start, ${start}`);
    return [name, { start, duration: end - start, loop: readFlag(`${location}.loop`, span.loop) }];
  });
}

function readItems(items: readonly unknown[]): Entry[] {
  return items.map((item, index) => {
    const location = `data.audioSprite[${index}]`;
    if (!isObject(item)) throwInvalid(location, item, 'an object with an id, a startTime and a duration');
    if (typeof item.id !== 'string' && typeof item.id !== 'number') throwInvalid(`${location}.id`, item.id, 'a name');
    const start = readTime(`${location}.startTime`, item.startTime ?? 0);
    const loop = isObject(item.defaultPlayProps) && [-1, '-1'].includes(item.defaultPlayProps.loop as number);
    return [`${item.id}`, { start, duration: readTime(`${location}.duration`, item.duration), loop }];
  });
}

/** StageXL's maps (seconds) look exactly like howler's older ones (milliseconds). Only the magnitudes differ. */
function isInSeconds(entries: readonly Entry[], soundLength: number | undefined): boolean {
  const end = entries.reduce((last, [, { start, duration }]) => Math.max(last, start + duration), 0);
  // Read as milliseconds, these times would cover less than 1% of the sound.
  if (soundLength !== undefined) return end > 0 && end < 10 * soundLength;
  const durations = entries.map(([, { duration }]) => duration).sort((first, second) => first - second);
  return durations[(durations.length - 1) >> 1] < UNIT_THRESHOLD && end < 1000;
}

function toSprites(entries: readonly Entry[], perSecond: number): SpriteMap['sprites'] {
  const scaled = entries.map(([name, { start, duration, loop }]) => [
    name,
    { start: start / perSecond, duration: duration / perSecond, loop },
  ]);
  return Object.fromEntries(scaled);
}

function layoutOf(json: unknown): 'lists' | 'spans' | 'items' | undefined {
  if (!isObject(json)) return undefined;
  if (isObject(json.spritemap) && 'resources' in json) return 'spans';
  if (isObject(json.data) && Array.isArray(json.data.audioSprite) && 'src' in json) return 'items';
  const hasLists = isObject(json.sprite) && Object.values(json.sprite).some(Array.isArray);
  return hasLists && ('src' in json || 'urls' in json) ? 'lists' : undefined;
}

/** Whether parsed JSON has the structure of an audio sprite map. Reading it may still fail. */
export function isSpriteMap(json: unknown): boolean {
  return layoutOf(json) !== undefined;
}

/** Returns all times in seconds. The sound's duration, if it is known, decides an ambiguous time unit. */
export function readSpriteMap(given: unknown, soundLength?: number): SpriteMap {
  const layout = layoutOf(given);
  const json = given as Json;
  if (!layout) {
    throw new Error(
      'it is not a map of audio sprites, which has "src" or "urls" with "sprite", "resources" with "spritemap", or "src" with "data.audioSprite"',
    );
  }
  if (layout === 'spans') {
    const sprites = toSprites(readSpans(json.spritemap as Json), 1);
    return { format: 'audiosprite', sources: readSources('resources', json.resources), sprites };
  }
  if (layout === 'items') {
    const { audioSprite, channels } = json.data as Json;
    const limit = Math.floor(readTime('data.channels', channels === -1 || channels === '-1' ? 0 : (channels ?? 0)));
    const sprites = toSprites(readItems(audioSprite as unknown[]), 1000);
    return { format: 'soundjs', sources: readSources('src', json.src), sprites, ...(limit > 0 && { limit }) };
  }
  const field = 'src' in json ? 'src' : 'urls';
  const entries = readLists(json.sprite as Json);
  const inSeconds = field === 'urls' && isInSeconds(entries, soundLength);
  const sprites = toSprites(entries, inSeconds ? 1 : 1000);
  return { format: inSeconds ? 'stagexl' : 'howler', sources: readSources(field, json[field]), sprites };
}
