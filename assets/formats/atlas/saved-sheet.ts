// Kinora's own atlas file: JSON that names its pages, with frames and animations as `defineAtlas` takes them.
import type { AnimationOptions } from '../../../engine/atlas/animation-clip.js';
import type { SliceKey } from '../../../engine/atlas/slices.js';
import { describe } from '../../../engine/describe.js';
import type { Rectangle } from '../../../engine/geometry/box.js';
import { aboveZero, aWholeNumber, zeroOrMore } from '../../../engine/rules.js';
import { Fields, throwInvalid, unquoted } from '../fields.js';
import { readRegion, type Sheet, type SheetFrame } from './sheet.js';

export const SAVED_FORMAT = 'kinora-atlas';
export const SAVED_VERSION = 1;

function readBox(holder: Fields, name: string): Rectangle {
  const box = holder.fields(name);
  return { x: box.number('x'), y: box.number('y'), width: box.number('width'), height: box.number('height') };
}

function readFrame(fields: Fields, pageCount: number): SheetFrame {
  return {
    name: fields.get('name') === undefined ? undefined : fields.text('name'),
    page: fields.number('page', aWholeNumber(0, pageCount - 1), 0),
    ...readRegion(fields),
    turned: fields.flag('turned'),
    trim: fields.has('trim') ? readBox(fields, 'trim') : undefined,
    pivotX: fields.optionalNumber('pivotX'),
    pivotY: fields.optionalNumber('pivotY'),
  };
}

function readDurations(holder: Fields): number[] | undefined {
  if (!holder.has('durations')) return undefined;
  return holder.list('durations').map((given, at) => {
    const seconds = unquoted(given);
    if (zeroOrMore.accepts(seconds)) return seconds as number;
    return throwInvalid(`${holder.subjectOf('durations')}[${at}]`, given, zeroOrMore.expects);
  });
}

/** The atlas checks the options themselves. */
function readAnimation(fields: Fields, names: ReadonlySet<unknown>): AnimationOptions {
  const toFrame = (frame: unknown): never => (names.has(frame) ? frame : unquoted(frame)) as never;
  return {
    ...fields.values,
    frames: fields.has('frames') ? fields.list('frames').map(toFrame) : undefined,
    from: toFrame(fields.get('from')),
    to: toFrame(fields.get('to')),
    durations: readDurations(fields),
    rate: fields.optionalNumber('rate'),
    speed: fields.optionalNumber('speed'),
    loop: fields.has('loop') ? fields.flag('loop') : undefined,
    yoyo: fields.flag('yoyo'),
  };
}

function readSliceKey(key: Fields): SliceKey {
  const pivot = key.has('pivot') ? key.fields('pivot') : undefined;
  return {
    frame: key.number('frame', aWholeNumber(0)),
    bounds: readBox(key, 'bounds'),
    center: key.has('center') ? readBox(key, 'center') : undefined,
    pivot: pivot && { x: pivot.number('x'), y: pivot.number('y') },
  };
}

export function readSavedSheet(data: unknown): Sheet {
  const top = new Fields('', data);
  const version = top.number('version', aWholeNumber(1));
  if (version > SAVED_VERSION)
    throw new RangeError(`the file is of version ${version}, but this Kinora reads up to ${SAVED_VERSION}. Upgrade it`);
  const density = top.number('density', aboveZero);
  const pixelArt = top.has('pixelArt') ? top.flag('pixelArt') : undefined;
  const pages = top.list('pages').map((given, at) => {
    const page = new Fields(`page ${at}`, given);
    const [width, height] = ['width', 'height'].map((side) => page.number(side, aWholeNumber(1)));
    return { file: page.fileName('file'), density, pixelArt, size: { width, height } };
  });
  if (pages.length === 0) throw new SyntaxError('"pages" is empty, but it must name an image');
  const frames = top.list('frames').map((given, at) => readFrame(new Fields(`frame ${at}`, given), pages.length));
  const names = new Set(frames.map(({ name }) => name));
  const slices = top.fields('slices', {});
  return {
    format: 'Kinora',
    pages,
    frames,
    rate: top.optionalNumber('rate', aboveZero),
    durations: readDurations(top),
    animations: Object.entries(top.fields('animations', {}).values).map(([name, given]) => [
      name,
      readAnimation(new Fields(`the animation ${describe(name)}`, given), names),
    ]),
    slices: Object.keys(slices.values).map((name) => [
      name,
      slices.list(name).map((key, at) => readSliceKey(new Fields(`${slices.subjectOf(name)}[${at}]`, key))),
    ]),
  };
}
