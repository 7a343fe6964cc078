// Reads the text format of libGDX's TexturePacker, which Spine also writes. A line with a name starts a page or a
// region, and lines of "key: values" follow. The old form has "xy", "size", "orig" and "offset", and the form since
// libGDX 1.9.13 has "bounds" and "offsets".
import type { AnimationOptions } from '../../../engine/atlas/animation-clip.js';
import type { SliceKey } from '../../../engine/atlas/slices.js';
import { describe } from '../../../engine/describe.js';
import { aboveZero, aWholeNumber } from '../../../engine/rules.js';
import { Fields } from '../fields.js';
import { aLength, anOffset, readRegion, type Sheet, type SheetFrame, type SheetPage } from './sheet.js';

const MAX_PAGES = 1024;
const MAX_REGIONS = 100_000;
const KNOWN_KEY = /^(size|format|filter|repeat|pma|scale|rotate|xy|orig|offsets?|bounds|index|split|pad)$/;

/** A name and the lines that follow it. */
class Section {
  readonly entries = new Map<string, { readonly line: number; readonly value: string }>();

  constructor(
    readonly name: string,
    readonly line: number,
    readonly followsBlankLine: boolean,
  ) {}

  /** Reads the comma-separated values of a key under the given names. It is undefined if the key is absent. */
  read(key: string, ...names: string[]): Fields | undefined {
    const entry = this.entries.get(key);
    if (!entry) return undefined;
    const location = `line ${entry.line}: ${describe(this.name)}`;
    const values = entry.value.split(',').map((value) => value.trim());
    if (values.length > names.length)
      throw new SyntaxError(`${location}: "${key}" has ${values.length} values, but it must be ${names.join(', ')}`);
    return Fields.ofList(names.length > 1 ? `${location}: "${key}"` : location, values, names);
  }
}

function listSections(text: string): Section[] {
  const sections: Section[] = [];
  let followsBlankLine = true;
  for (const [index, written] of text.split(/\r\n?|\n/).entries()) {
    const line = written.trim();
    const [, key, value] = /^([\w-]+)\s*:(.*)$/s.exec(line) ?? [];
    // A name may have a colon too, as in "ui:button" or "C:\page.png". The values of a custom key are numbers.
    const isEntry = key !== undefined && (KNOWN_KEY.test(key) || /^(\s|[-\d\s,]*$)/.test(value));
    if (isEntry) sections.at(-1)?.entries.set(key, { line: index + 1, value });
    else if (line) sections.push(new Section(line, index + 1, followsBlankLine || sections.length === 0));
    followsBlankLine = !line;
    if (sections.length > MAX_PAGES + MAX_REGIONS)
      throw new RangeError(`line ${index + 1}: it has more regions than the limit of ${MAX_REGIONS}`);
  }
  return sections;
}

/** The angle by which the stored image is rotated counter-clockwise, in degrees. */
function readRotation(region: Section): number {
  const fields = region.read('rotate', 'rotate');
  const word = fields?.text('rotate').toLowerCase() ?? 'false';
  if (!/^(true|false|0|90|180|270)$/.test(word)) fields?.throwInvalid('rotate', 'true, false, 0, 90, 180 or 270');
  return word === 'true' ? 90 : Number(word) || 0;
}

function readFrame(region: Section, name: string, page: number): SheetFrame {
  const bounds = region.read('bounds', 'x', 'y', 'width', 'height');
  const [position, size] = [bounds ?? region.read('xy', 'x', 'y'), bounds ?? region.read('size', 'width', 'height')];
  if (!position || !size)
    throw new SyntaxError(
      `line ${region.line}: the region ${describe(region.name)} needs "bounds", or "xy" and "size"`,
    );
  const { x, y, width, height } = readRegion(
    new Fields('', {
      x: position.number('x', aLength),
      y: position.number('y', aLength),
      width: size.number('width', aLength),
      height: size.number('height', aLength),
    }),
  );
  const offsets = region.read('offsets', 'x', 'y', 'width', 'height');
  const [offset, original] = [
    offsets ?? region.read('offset', 'x', 'y'),
    offsets ?? region.read('orig', 'width', 'height'),
  ];
  const fullWidth = original?.number('width', aLength) || width;
  const fullHeight = original?.number('height', aLength) || height;
  // The offset is measured from the bottom left corner.
  const top = fullHeight - height - (offset?.number('y', anOffset) ?? 0);
  const trim = { x: offset?.number('x', anOffset) ?? 0, y: top, width: fullWidth, height: fullHeight };
  const rotation = readRotation(region);
  const upsideDown = rotation === 90 || rotation === 180;
  return { name, page, x, y, width, height, trim, turned: rotation % 180 !== 0, ...(upsideDown && { upsideDown }) };
}

function readNinePatch(region: Section, { width, height, trim }: SheetFrame, frame: number): SliceKey | undefined {
  const sides = ['left', 'right', 'top', 'bottom'];
  const split = region.read('split', ...sides);
  if (!split) return undefined;
  const [left, right, top, bottom] = sides.map((side) => split.number(side, anOffset));
  const center = { x: left, y: top, width: width - left - right, height: height - top - bottom };
  return { frame, bounds: { x: trim?.x ?? 0, y: trim?.y ?? 0, width, height }, center };
}

function readPage(page: Section): SheetPage {
  const filter = page.read('filter', 'minification', 'magnification')?.text('magnification', '');
  const density = page.read('scale', 'scale')?.number('scale', aboveZero);
  return { file: page.name, density, pixelArt: filter === 'Nearest' || undefined };
}

export function readLibGdxSheet(text: string): Sheet {
  const pages: SheetPage[] = [];
  const frames: SheetFrame[] = [];
  const slices: [string, SliceKey[]][] = [];
  const warnings: string[] = [];
  const sequences = new Map<string, { index: number; frame: number }[]>();
  for (const section of listSections(text)) {
    const { name, line, entries } = section;
    if (section.followsBlankLine && !entries.has('xy') && !entries.has('bounds')) {
      if (pages.push(readPage(section)) > MAX_PAGES)
        throw new RangeError(`line ${line}: it has more pages than the limit of ${MAX_PAGES}`);
      if (section.read('pma', 'pma')?.flag('pma'))
        warnings.push(
          `${describe(name)} has premultiplied alpha, so soft edges will be too dark. Pack it without that`,
        );
      continue;
    }
    if (pages.length === 0) throw new SyntaxError(`line ${line}: the region ${describe(name)} comes before any page`);
    if (frames.length === MAX_REGIONS)
      throw new RangeError(`line ${line}: it has more regions than the limit of ${MAX_REGIONS}`);
    const index = section.read('index', 'index')?.number('index', aWholeNumber(-1)) ?? -1;
    // The packer takes the index from the end of the image's name, as in "run_3.png".
    const frameName = index < 0 ? name : `${name}_${index}`;
    const frame = readFrame(section, frameName, pages.length - 1);
    const ninePatch = readNinePatch(section, frame, frames.length);
    if (ninePatch) slices.push([frameName, [ninePatch]]);
    if (index >= 0 && !sequences.has(name)) sequences.set(name, []);
    if (index >= 0) sequences.get(name)?.push({ index, frame: frames.length });
    frames.push(frame);
  }
  if (frames.length === 0) throw new SyntaxError('it is not a libGDX atlas: it has no region with "bounds" or "xy"');
  const animations = [...sequences].map(([name, sequence]): [string, AnimationOptions] => [
    name,
    { frames: sequence.sort((first, second) => first.index - second.index).map(({ frame }) => frame) },
  ]);
  return { format: 'libGDX', pages, frames, animations, slices, warnings };
}
