// Reads the JSON files that name the parts of a sound.
import { describe } from '../../../engine/describe.js';
import { anObject } from '../../../engine/rules.js';
import type { SoundSprite } from '../../../engine/sound.js';

export interface SpriteMap {
  readonly format: 'howler' | 'stagexl' | 'audiosprite' | 'soundjs';
  /** The same sound in each of its forms, as the map names them. */
  readonly sources: readonly string[];
  readonly sprites: Readonly<Record<string, SoundSprite>>;
  /** SoundJS's `channels`. */
  readonly limit?: number;
}

type Json = Readonly<Record<string, unknown>>;
type Entry = [name: string, sprite: Required<SoundSprite>];

/** Hardly any sound is shorter than this many milliseconds, and most sprites are shorter than this many seconds. */
const DIVIDING_DURATION = 20;

const isObject = (value: unknown): value is Json => anObject.accepts(value);

function refuse(place: string, value: unknown, expected: string): never {
  throw new Error(`${place} is ${value === undefined ? 'missing' : describe(value)}, but it must be ${expected}`);
}

function readTime(place: string, value: unknown): number {
  const time = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  const isTime = typeof time === 'number' && Number.isFinite(time) && time >= 0;
  return isTime ? time : refuse(place, value, 'a number, 0 or more');
}

function readFlag(place: string, value: unknown): boolean {
  const word = typeof value === 'object' && value ? '' : `${value ?? false}`.trim().toLowerCase();
  if (!/^(true|false|0|1)$/.test(word)) refuse(place, value, 'true or false');
  return word === 'true' || word === '1';
}

function readSources(place: string, value: unknown): string[] {
  // SoundJS may give an address for each extension.
  const list = Array.isArray(value) ? value : isObject(value) ? Object.values(value) : [value];
  if (list.length === 0) throw new Error(`${place} is empty, but it must name a sound file`);
  return list.flatMap((source, index) => {
    if (typeof source !== 'string' || !/[^\s|]/.test(source))
      refuse(source === value ? place : `${place}[${index}]`, source, "a sound file's address");
    return source.startsWith('data:') ? source : source.split('|').filter((part) => part.trim() !== '');
  });
}

function readLists(sprites: Json): Entry[] {
  return Object.entries(sprites).map(([name, list]) => {
    const place = `sprite[${describe(name)}]`;
    if (!Array.isArray(list)) refuse(place, list, 'a list of a start and a duration');
    const [start, duration] = [0, 1].map((index) => readTime(`${place}[${index}]`, list[index]));
    return [name, { start, duration, loop: readFlag(`${place}[2]`, list[2]) }];
  });
}

function readSpans(spritemap: Json): Entry[] {
  return Object.entries(spritemap).map(([name, span]) => {
    const place = `spritemap[${describe(name)}]`;
    if (!isObject(span)) refuse(place, span, 'an object with a start and an end');
    const [start, end] = [readTime(`${place}.start`, span.start), readTime(`${place}.end`, span.end)];
    if (end < start) refuse(`${place}.end`, end, `no less than its start, ${start}`);
    return [name, { start, duration: end - start, loop: readFlag(`${place}.loop`, span.loop) }];
  });
}

function readItems(items: readonly unknown[]): Entry[] {
  return items.map((item, index) => {
    const place = `data.audioSprite[${index}]`;
    if (!isObject(item)) refuse(place, item, 'an object with an id, a startTime and a duration');
    if (typeof item.id !== 'string' && typeof item.id !== 'number') refuse(`${place}.id`, item.id, 'a name');
    const start = readTime(`${place}.startTime`, item.startTime ?? 0);
    const loop = isObject(item.defaultPlayProps) && [-1, '-1'].includes(item.defaultPlayProps.loop as number);
    return [`${item.id}`, { start, duration: readTime(`${place}.duration`, item.duration), loop }];
  });
}

/** StageXL's maps have the very shape of howler's older ones, so only the size of the numbers tells them apart. */
function isInSeconds(entries: readonly Entry[], soundLength: number | undefined): boolean {
  const end = entries.reduce((last, [, { start, duration }]) => Math.max(last, start + duration), 0);
  // As milliseconds, such numbers would leave all but a hundredth of the sound unused.
  if (soundLength !== undefined) return end > 0 && end < 10 * soundLength;
  const durations = entries.map(([, { duration }]) => duration).sort((one, other) => one - other);
  return durations[(durations.length - 1) >> 1] < DIVIDING_DURATION && end < 1000;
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

/** Whether parsed JSON is laid out as a map of audio sprites. Reading it may still find a fault. */
export function isSpriteMap(json: unknown): boolean {
  return layoutOf(json) !== undefined;
}

/** All times come out in seconds. The sound's own length, where it is known, settles a map's doubtful unit. */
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
