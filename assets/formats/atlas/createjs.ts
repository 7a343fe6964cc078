// Reads the data of EaselJS's SpriteSheet, as exported by Animate, Zoë and TexturePacker.

import type { AnimationOptions } from '../../../engine/atlas/animation-clip.js';
import type { GridOptions } from '../../../engine/atlas/grid.js';
import { describe } from '../../../engine/describe.js';
import { MAX_IMAGE_SIZE } from '../../../engine/drawing/texture.js';
import { aFiniteNumber, aNumberFrom, aWholeNumber, zeroOrMore } from '../../../engine/rules.js';
import { coerceNumber, Fields, fileNameOf, isObject, throwInvalid } from '../fields.js';
import { aLength, fractionOf, readRegion, type Sheet, type SheetFrame } from './sheet.js';

const RECTANGLE = ['x', 'y', 'width', 'height', 'imageIndex', 'regX', 'regY'];
const RANGE = ['start', 'end', 'next', 'speed'];
const anIndex = /* @__PURE__ */ aWholeNumber(0);

function readPivot(fields: Fields, width: number, height: number): { pivotX: number; pivotY: number } {
  const [x, y] = ['regX', 'regY'].map((name) => fields.number(name, aFiniteNumber, 0));
  return { pivotX: fractionOf(x, width), pivotY: fractionOf(y, height) };
}

function readGrid(grid: Fields): GridOptions {
  const [width, height] = ['width', 'height'].map((name) => grid.number(name, aNumberFrom(1, MAX_IMAGE_SIZE)));
  const [margin, spacing] = ['margin', 'spacing'].map((name) => grid.number(name, aLength, 0));
  const count = grid.optionalNumber(grid.has('count') ? 'count' : 'numFrames', anIndex) || undefined;
  return { width, height, margin, spacing, count, ...readPivot(grid, width, height) };
}

function readRectangles(list: readonly unknown[], pageCount: number): SheetFrame[] {
  const aPage = aWholeNumber(0, pageCount - 1);
  return list.map((value, index) => {
    const fields = Fields.ofList(`frame ${index}`, value, RECTANGLE);
    const { x, y, width, height } = readRegion(fields);
    return { page: fields.number('imageIndex', aPage, 0), x, y, width, height, ...readPivot(fields, width, height) };
  });
}

/** An animation without `next` loops, unless it has a single frame. A `next` of false or null stops it at its end. */
function readEnding(fields: Fields, name: string, isSingle: boolean): AnimationOptions {
  const { next = true } = fields.values;
  if (next === true || next === name) return { loop: !isSingle };
  return next === false || !fields.has('next') ? { loop: false } : { next: fields.text('next') };
}

function readAnimation(name: string, value: unknown): AnimationOptions {
  const location = `the animation ${describe(name)}`;
  const fields = isObject(value) ? new Fields(location, value) : Fields.ofList(location, [value].flat(), RANGE);
  // Early versions of EaselJS used `frequency`, the number of ticks per frame.
  const speed = fields.number('speed', zeroOrMore, 0) || 1 / (fields.number('frequency', zeroOrMore, 0) || 1);
  if (!isObject(value)) {
    const from = fields.number('start', anIndex);
    const to = fields.number('end', anIndex, from);
    return { from, to, speed, ...readEnding(fields, name, from === to) };
  }
  const frames = [fields.get('frames')].flat().map((frame, position) => {
    const index = coerceNumber(frame);
    return anIndex.accepts(index)
      ? (index as number)
      : throwInvalid(`${location}: frames[${position}]`, frame, anIndex.expects);
  });
  return { frames, speed, ...readEnding(fields, name, frames.length === 1) };
}

/** Reads everything except the images, which a program may supply as elements. */
function readCreateJsLayout(data: unknown, pageCount: number): Omit<Sheet, 'pages'> {
  const root = new Fields('', data);
  const isList = Array.isArray(root.get('frames'));
  const animations = Object.entries(root.fields('animations', {}).values);
  return {
    format: 'CreateJS',
    frames: isList ? readRectangles(root.list('frames'), pageCount) : [],
    grid: isList ? undefined : readGrid(root.fields('frames')),
    rate: root.number('framerate', zeroOrMore, 0) || undefined,
    animations: animations.map(([name, value]) => [name, readAnimation(name, value)]),
  };
}

export function readCreateJsSheet(data: unknown): Sheet {
  const images = new Fields('', data).list('images');
  if (images.length === 0) throw new SyntaxError('"images" is empty, but it must name an image');
  const pages = images.map((image, position) => ({ file: fileNameOf(`images[${position}]`, image) }));
  return { pages, ...readCreateJsLayout(data, pages.length) };
}
