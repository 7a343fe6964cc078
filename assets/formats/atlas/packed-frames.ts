// Reads the "frames" of TexturePacker's JSON, a format that Aseprite and many other tools also write.
import { describe } from '../../../engine/describe.js';
import { Fields, isObject } from '../fields.js';
import { aLength, anOffset, readRegion, type SheetFrame } from './sheet.js';

export interface NamedFields {
  readonly name: string | undefined;
  readonly fields: Fields;
}

/** Lists the frames, which are stored either as an array or as an object keyed by name. */
export function listFrames(owner: Fields): NamedFields[] {
  const frames = owner.get('frames');
  const named = (name: string | undefined, index: number, value: unknown): NamedFields => ({
    name,
    fields: new Fields(`frame ${describe(name ?? index)}`, value),
  });
  if (isObject(frames)) return Object.entries(frames).map(([name, value], index) => named(name, index, value));
  if (!Array.isArray(frames)) owner.throwInvalid('frames', 'an object or an array');
  return frames.map((value, index) =>
    named(new Fields(`frame ${index}`, value).text('filename', '') || undefined, index, value),
  );
}

function readTrim(fields: Fields, width: number, height: number): Pick<SheetFrame, 'trim' | 'storedScale'> {
  if (!fields.has('sourceSize')) return {};
  const [sourceSize, spriteSource] = [fields.fields('sourceSize'), fields.fields('spriteSourceSize', {})];
  const [x, y] = [spriteSource.number('x', anOffset, 0), spriteSource.number('y', anOffset, 0)];
  const [shownWidth, shownHeight] = [
    spriteSource.number('w', aLength, width),
    spriteSource.number('h', aLength, height),
  ];
  const trim = { x, y, width: sourceSize.number('w', aLength), height: sourceSize.number('h', aLength) };
  const [extra, storedScale] = [width - shownWidth, width / shownWidth];
  // Aseprite includes its inner padding in the stored size, but not in "spriteSourceSize".
  if (fields.has('duration') && extra > 0 && extra % 2 === 0 && extra === height - shownHeight)
    return { trim: { ...trim, x: x - extra / 2, y: y - extra / 2 } };
  // A sheet of vector art may show a frame at a different size from the stored one.
  const isScaled = Math.abs(extra) > 1 && width > 0 && Math.abs(height / storedScale - shownHeight) < 1;
  if (!isScaled || shownWidth < 1 || !fields.flag('trimmed', true)) return { trim };
  return {
    storedScale,
    trim: {
      x: x * storedScale,
      y: y * storedScale,
      width: trim.width * storedScale,
      height: trim.height * storedScale,
    },
  };
}

export function readPackedFrame({ name, fields }: NamedFields, page: number): SheetFrame {
  const { x, y, width, height } = readRegion(fields.fields('frame'), 'w', 'h');
  const pivot = fields.fields(fields.has('anchor') ? 'anchor' : 'pivot', {});
  const [pivotX, pivotY] = pivot.has('x') || pivot.has('y') ? [pivot.number('x'), pivot.number('y')] : [];
  const turned = fields.flag('rotated');
  return { name, page, x, y, width, height, turned, pivotX, pivotY, ...readTrim(fields, width, height) };
}

export function readImageName(fields: Fields): string | undefined {
  return fields.has('image') ? fields.fileName('image') : undefined;
}
