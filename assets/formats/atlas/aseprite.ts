// Reads Aseprite's JSON: frames in TexturePacker's format with a duration each, plus tags and slices.

import type { AnimationOptions } from '../../../engine/atlas/animation-clip.js';
import { MAX_FRAMES } from '../../../engine/atlas/grid.js';
import type { SliceKey } from '../../../engine/atlas/slices.js';
import { describe } from '../../../engine/describe.js';
import type { Rectangle } from '../../../engine/geometry/box.js';
import { aWholeNumber, oneOf, zeroOrMore } from '../../../engine/rules.js';
import { Fields } from '../fields.js';
import { listFrames, type NamedFields, readImageName, readPackedFrame } from './packed-frames.js';
import { aLength, anOffset, type Sheet } from './sheet.js';
import {
  findSourceNumbers,
  firstAtLeast,
  SKIPPED_FRAMES_ADVICE,
  splitFrameName,
  type TagRange,
} from './source-frames.js';

/** Aseprite's default frame duration, in milliseconds. */
const DEFAULT_DURATION = 100;
const aDirection = /* @__PURE__ */ oneOf('forward', 'reverse', 'pingpong', 'pingpong_reverse');

/**
 * Restores the order of frames that are stored as an object, because tags refer to frames by index. JavaScript lists
 * the key "10" before "01", and a formatter may sort keys. So names that differ only in their last number are sorted by
 * that number.
 */
function inFileOrder(frames: NamedFields[], hasTags: boolean): NamedFields[] {
  const numbered = frames.map((frame) => ({ frame, ...splitFrameName(frame.name) }));
  if (numbered.every(({ pattern }) => pattern && pattern === numbered[0].pattern))
    return numbered.sort((first, second) => first.number - second.number).map(({ frame }) => frame);
  if (!hasTags || !frames.some(({ name = '' }) => /^(0|[1-9]\d{0,8})$/.test(name))) return frames;
  throw new SyntaxError('only some frames are named by a number, so their order is lost. Export them as an array');
}

/** Aseprite lets two tags or slices share a name. The later ones become "name (2)" and so on. */
function createUniqueNamer(): (name: string) => string {
  const counts = new Map<string, number>();
  return (value) => {
    let [name, count] = [value, counts.get(value) ?? 1];
    while (counts.has(name)) name = `${value} (${++count})`;
    counts.set(name, 1).set(value, count);
    return name;
  };
}

interface Tag extends TagRange {
  readonly name: string;
  readonly fields: Fields;
}

function readTagRange([name, fields]: [string, Fields]): Tag {
  const from = fields.number('from', aWholeNumber(0));
  return { name, fields, from, to: fields.number('to', aWholeNumber(from)) };
}

/** Converts the tags' ranges from source frames to exported frames. A tag with no exported frame is left out. */
function locateTags(
  tags: readonly Tag[],
  numbers: readonly number[] | undefined,
  count: number,
): { located: readonly Tag[]; warnings?: string[] } {
  const outsideError = ({ fields, to }: Tag): RangeError =>
    new RangeError(`${fields.subjectOf('to')} is ${to}, but the file has no such frame. ${SKIPPED_FRAMES_ADVICE}`);
  if (!numbers) {
    const outside = tags.find(({ to }) => to >= count);
    if (outside) throw outsideError(outside);
    return { located: tags };
  }
  const located = tags
    .map((tag) => ({ ...tag, from: firstAtLeast(numbers, tag.from), to: firstAtLeast(numbers, tag.to + 1) - 1 }))
    .filter(({ from, to }) => from <= to);
  if (located.length === 0 && tags.length > 0) throw outsideError(tags[0]);
  // Frames that are numbered from 0 without a gap may also be a later tag's frames, numbered again by the export.
  const lookalike =
    numbers[count - 1] === count - 1 && tags.find(({ from, to }) => from > 0 && to - from + 1 === count);
  if (!lookalike) return { located };
  const warning = `its ${count} frames are read as the first frames of the sprite. If they are those of ${lookalike.fields.location}, export all frames instead`;
  return { located, warnings: [warning] };
}

function readTag(
  { fields: tag, from, to }: Tag,
  durations: readonly number[],
  remainingFrames: number,
): AnimationOptions & { frames: number[] } {
  const direction = tag.text('direction', 'forward').trim().toLowerCase();
  if (!aDirection.accepts(direction)) tag.throwInvalid('direction', aDirection.expects);
  const repeat = tag.number('repeat', aWholeNumber(0), 0);
  if ((to - from + 1) * Math.max(repeat, 1) > remainingFrames)
    throw new RangeError(`${tag.location}: the tags play more frames than the limit of ${MAX_FRAMES}`);
  const yoyo = direction.startsWith('pingpong');
  const pass = Array.from({ length: to - from + 1 }, (_, index) =>
    direction.endsWith('reverse') ? to - index : from + index,
  );
  const frames = [...pass];
  // Each direction of a ping-pong counts as one repeat, and the frame where it reverses is shown once.
  for (let count = 1; count < repeat; count++)
    for (const frame of yoyo && pass.length > 1 ? pass.reverse().slice(1) : pass) frames.push(frame);
  const loop = repeat === 0;
  return { frames, durations: frames.map((frame) => durations[frame]), loop, yoyo: yoyo && loop };
}

function readBox(box: Fields): Rectangle {
  const [x, y] = [box.number('x', anOffset), box.number('y', anOffset)];
  return { x, y, width: box.number('w', aLength), height: box.number('h', aLength) };
}

function readSliceKey(key: Fields): SliceKey {
  const pivot = key.has('pivot') && key.fields('pivot');
  return {
    frame: key.number('frame', aWholeNumber(0), 0),
    bounds: readBox(key.fields('bounds')),
    ...(key.has('center') && { center: readBox(key.fields('center')) }),
    ...(pivot && { pivot: { x: pivot.number('x'), y: pivot.number('y') } }),
  };
}

/** The items of a list in "meta", each with a unique name. */
function listNamed(meta: Fields, list: string, noun: string): [string, Fields][] {
  const uniqueName = createUniqueNamer();
  return meta.list(list, []).map((value, index) => {
    const name = uniqueName(new Fields(`${list}[${index}]`, value).text('name') || noun);
    return [name, new Fields(`the ${noun} ${describe(name)}`, value)];
  });
}

export function readAsepriteSheet(data: unknown): Sheet {
  const root = new Fields('', data);
  const meta = root.fields('meta', {});
  const tags = listNamed(meta, 'frameTags', 'tag').map(readTagRange);
  const listed = Array.isArray(root.get('frames')) ? listFrames(root) : inFileOrder(listFrames(root), tags.length > 0);
  if (listed.length === 0) throw new SyntaxError('"frames" is empty');
  const durations = listed.map(({ fields }) => fields.number('duration', zeroOrMore, DEFAULT_DURATION) / 1000);
  const names = listed.map(({ name }) => name);
  const numbers = findSourceNumbers(names, tags, meta.get('app'));
  const { located, warnings } = locateTags(tags, numbers, listed.length);
  const locateKey = (key: SliceKey): SliceKey => (numbers ? { ...key, frame: firstAtLeast(numbers, key.frame) } : key);
  let remainingFrames = MAX_FRAMES;
  return {
    format: 'Aseprite',
    pages: [{ file: readImageName(meta) }],
    frames: listed.map((frame) => readPackedFrame(frame, 0)),
    durations,
    animations: located.map((tag) => {
      const animation = readTag(tag, durations, remainingFrames);
      remainingFrames -= animation.frames.length;
      return [tag.name, animation];
    }),
    slices: listNamed(meta, 'slices', 'slice').map(([name, slice]) => [
      name,
      slice
        .list('keys')
        .map((key, index) => readSliceKey(new Fields(`${slice.location}: keys[${index}]`, key)))
        .map(locateKey),
    ]),
    warnings,
  };
}
