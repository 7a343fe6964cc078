// Reads Kinora's own atlas format: JSON that lists its pages, with frames and animations as `defineAtlas` takes them.
import type { AnimationOptions } from '../../../engine/atlas/animation-clip.js';
import type { SliceKey } from '../../../engine/atlas/slices.js';
import { describe } from '../../../engine/describe.js';
import type { Rectangle } from '../../../engine/geometry/box.js';
import { aboveZero, aWholeNumber, zeroOrMore } from '../../../engine/rules.js';
import { coerceNumber, Fields, throwInvalid } from '../fields.js';
import { readRegion, type Sheet, type SheetFrame } from './sheet.js';

export const SAVED_FORMAT = 'kinora-atlas';
export const SAVED_VERSION = 1;

function readBox(owner: Fields, name: string): Rectangle {
  const box = owner.fields(name);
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

function readDurations(owner: Fields): number[] | undefined {
  if (!owner.has('durations')) return undefined;
  return owner.list('durations').map((value, index) => {
    const seconds = coerceNumber(value);
    if (zeroOrMore.accepts(seconds)) return seconds as number;
    return throwInvalid(`${owner.subjectOf('durations')}[${index}]`, value, zeroOrMore.expects);
  });
}

/** Only converts the values. `Atlas` validates the options. */
function readAnimation(fields: Fields, names: ReadonlySet<unknown>): AnimationOptions {
  const toFrame = (frame: unknown): never => (names.has(frame) ? frame : coerceNumber(frame)) as never;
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
  const root = new Fields('', data);
  const version = root.number('version', aWholeNumber(1));
  if (version > SAVED_VERSION)
    throw new RangeError(
      `the file has version ${version}, but this Kinora reads up to ${SAVED_VERSION}. Upgrade Kinora`,
    );
  const density = root.number('density', aboveZero);
  const pixelArt = root.has('pixelArt') ? root.flag('pixelArt') : undefined;
  const pages = root.list('pages').map((value, index) => {
    const page = new Fields(`page ${index}`, value);
    const [width, height] = ['width', 'height'].map((side) => page.number(side, aWholeNumber(1)));
    return { file: page.fileName('file'), density, pixelArt, size: { width, height } };
  });
  if (pages.length === 0) throw new SyntaxError('"pages" is empty, but it must name an image');
  const frames = root
    .list('frames')
    .map((value, index) => readFrame(new Fields(`frame ${index}`, value), pages.length));
  const names = new Set(frames.map(({ name }) => name));
  const slices = root.fields('slices', {});
  return {
    format: 'Kinora',
    pages,
    frames,
    rate: root.optionalNumber('rate', aboveZero),
    durations: readDurations(root),
    animations: Object.entries(root.fields('animations', {}).values).map(([name, value]) => [
      name,
      readAnimation(new Fields(`the animation ${describe(name)}`, value), names),
    ]),
    slices: Object.keys(slices.values).map((name) => [
      name,
      slices.list(name).map((key, index) => readSliceKey(new Fields(`${slices.subjectOf(name)}[${index}]`, key))),
    ]),
  };
}
