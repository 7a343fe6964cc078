// Aseprite's JSON: TexturePacker's frames with a duration each, and tags and slices.

import type { AnimationOptions } from '../../../engine/atlas/animation-clip.js';
import { MAX_FRAMES } from '../../../engine/atlas/grid.js';
import type { SliceKey } from '../../../engine/atlas/slices.js';
import { describe } from '../../../engine/describe.js';
import type { Rectangle } from '../../../engine/geometry/box.js';
import { aWholeNumber, oneOf, zeroOrMore } from '../../../engine/rules.js';
import { Fields } from '../fields.js';
import { listFrames, type NamedFields, readImageName, readPackedFrame } from './packed-frames.js';
import { aLength, anOffset, type Sheet } from './sheet.js';

/** In milliseconds, as Aseprite gives a new frame. */
const USUAL_DURATION = 100;
const aDirection = /* @__PURE__ */ oneOf('forward', 'reverse', 'pingpong', 'pingpong_reverse');

/**
 * Tags count frames in their order, but an object lists "10" before "01", and a formatter may sort its keys. So names
 * that differ only in their last number go by that.
 */
function inFileOrder(frames: NamedFields[], hasTags: boolean): NamedFields[] {
  const numbered = frames.map((frame) => {
    const [before, number, after] = (frame.name ?? '').split(/(?<!\d)(\d+)(?=\D*$)/);
    return { frame, pattern: number && `${before}#${after}`, number: Number(number) };
  });
  if (numbered.every(({ pattern }) => pattern && pattern === numbered[0].pattern))
    return numbered.sort((one, other) => one.number - other.number).map(({ frame }) => frame);
  if (!hasTags || !frames.some(({ name = '' }) => /^(0|[1-9]\d{0,8})$/.test(name))) return frames;
  throw new SyntaxError('only some frames are named by a number, so their order is lost. Export them as an array');
}

/** Aseprite lets two tags or slices share a name. The later ones become "name (2)" and so on. */
function createNamer(): (name: string) => string {
  const counts = new Map<string, number>();
  return (given) => {
    let [name, count] = [given, counts.get(given) ?? 1];
    while (counts.has(name)) name = `${given} (${++count})`;
    counts.set(name, 1).set(given, count);
    return name;
  };
}

function readTag(tag: Fields, durations: readonly number[], room: number): AnimationOptions & { frames: number[] } {
  const from = tag.number('from', aWholeNumber(0, durations.length - 1));
  const to = tag.number('to', aWholeNumber(from, durations.length - 1));
  const direction = tag.text('direction', 'forward').trim().toLowerCase();
  if (!aDirection.accepts(direction)) tag.throwInvalid('direction', aDirection.expects);
  const repeat = tag.number('repeat', aWholeNumber(0), 0);
  if ((to - from + 1) * Math.max(repeat, 1) > room)
    throw new RangeError(`${tag.place}: the tags play more frames than the limit of ${MAX_FRAMES}`);
  const yoyo = direction.startsWith('pingpong');
  const pass = Array.from({ length: to - from + 1 }, (_, at) => (direction.endsWith('reverse') ? to - at : from + at));
  const frames = [...pass];
  // Each way of a ping-pong counts as a repeat, and the frame at which it turns is shown once.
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

/** Each of a list in "meta", under a name of its own. */
function listNamed(meta: Fields, list: string, noun: string): [string, Fields][] {
  const nameFor = createNamer();
  return meta.list(list, []).map((given, at) => {
    const name = nameFor(new Fields(`${list}[${at}]`, given).text('name') || noun);
    return [name, new Fields(`the ${noun} ${describe(name)}`, given)];
  });
}

export function readAsepriteSheet(data: unknown): Sheet {
  const top = new Fields('', data);
  const meta = top.fields('meta', {});
  const tags = listNamed(meta, 'frameTags', 'tag');
  const listed = Array.isArray(top.get('frames')) ? listFrames(top) : inFileOrder(listFrames(top), tags.length > 0);
  if (listed.length === 0) throw new SyntaxError('"frames" is empty');
  const durations = listed.map(({ fields }) => fields.number('duration', zeroOrMore, USUAL_DURATION) / 1000);
  let room = MAX_FRAMES;
  return {
    format: 'Aseprite',
    pages: [{ file: readImageName(meta) }],
    frames: listed.map((frame) => readPackedFrame(frame, 0)),
    durations,
    animations: tags.map(([name, tag]) => {
      const animation = readTag(tag, durations, room);
      room -= animation.frames.length;
      return [name, animation];
    }),
    slices: listNamed(meta, 'slices', 'slice').map(([name, slice]) => [
      name,
      slice.list('keys').map((key, at) => readSliceKey(new Fields(`${slice.place}: keys[${at}]`, key))),
    ]),
  };
}
