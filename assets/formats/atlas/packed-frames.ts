// The "frames" of TexturePacker's JSON, which Aseprite and many other tools write too.
import { describe } from '../../../engine/describe.js';
import { Fields, isObject } from '../fields.js';
import { aLength, anOffset, readRegion, type SheetFrame } from './sheet.js';

export interface NamedFields {
  readonly name: string | undefined;
  readonly fields: Fields;
}

/** From an array, or from an object by name. */
export function listFrames(holder: Fields): NamedFields[] {
  const frames = holder.get('frames');
  const named = (name: string | undefined, index: number, given: unknown): NamedFields => ({
    name,
    fields: new Fields(`frame ${describe(name ?? index)}`, given),
  });
  if (isObject(frames)) return Object.entries(frames).map(([name, given], index) => named(name, index, given));
  if (!Array.isArray(frames)) holder.throwInvalid('frames', 'an object or an array');
  return frames.map((given, index) =>
    named(new Fields(`frame ${index}`, given).text('filename', '') || undefined, index, given),
  );
}

function readTrim(fields: Fields, width: number, height: number): Pick<SheetFrame, 'trim' | 'shrink'> {
  if (!fields.has('sourceSize')) return {};
  const [whole, part] = [fields.fields('sourceSize'), fields.fields('spriteSourceSize', {})];
  const [x, y] = [part.number('x', anOffset, 0), part.number('y', anOffset, 0)];
  const [shownWidth, shownHeight] = [part.number('w', aLength, width), part.number('h', aLength, height)];
  const trim = { x, y, width: whole.number('w', aLength), height: whole.number('h', aLength) };
  const [extra, shrink] = [width - shownWidth, width / shownWidth];
  // Aseprite counts its inner padding in the stored size only.
  if (fields.has('duration') && extra > 0 && extra % 2 === 0 && extra === height - shownHeight)
    return { trim: { ...trim, x: x - extra / 2, y: y - extra / 2 } };
  // A sheet of drawings may ask for a frame at another size.
  const isScaled = Math.abs(extra) > 1 && width > 0 && Math.abs(height / shrink - shownHeight) < 1;
  if (!isScaled || shownWidth < 1 || !fields.flag('trimmed', true)) return { trim };
  return { shrink, trim: { x: x * shrink, y: y * shrink, width: trim.width * shrink, height: trim.height * shrink } };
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
