// The data that EaselJS's SpriteSheet takes, as Animate, Zoë and TexturePacker write it.

import type { AnimationOptions } from '../../../engine/atlas/animation-clip.js';
import type { GridOptions } from '../../../engine/atlas/grid.js';
import { describe } from '../../../engine/describe.js';
import { MAX_IMAGE_SIZE } from '../../../engine/drawing/texture.js';
import { aFiniteNumber, aNumberFrom, aWholeNumber, zeroOrMore } from '../../../engine/rules.js';
import { Fields, fileNameOf, isObject, throwInvalid, unquoted } from '../fields.js';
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
  return list.map((given, index) => {
    const fields = Fields.ofList(`frame ${index}`, given, RECTANGLE);
    const { x, y, width, height } = readRegion(fields);
    return { page: fields.number('imageIndex', aPage, 0), x, y, width, height, ...readPivot(fields, width, height) };
  });
}

/** With no `next` it loops. With false or null it rests, and so does a single frame. */
function readEnding(fields: Fields, name: string, isSingle: boolean): AnimationOptions {
  const { next = true } = fields.values;
  if (next === true || next === name) return { loop: !isSingle };
  return next === false || !fields.has('next') ? { loop: false } : { next: fields.text('next') };
}

function readAnimation(name: string, given: unknown): AnimationOptions {
  const place = `the animation ${describe(name)}`;
  const fields = isObject(given) ? new Fields(place, given) : Fields.ofList(place, [given].flat(), RANGE);
  // Early versions gave the ticks for each frame.
  const speed = fields.number('speed', zeroOrMore, 0) || 1 / (fields.number('frequency', zeroOrMore, 0) || 1);
  if (!isObject(given)) {
    const from = fields.number('start', anIndex);
    const to = fields.number('end', anIndex, from);
    return { from, to, speed, ...readEnding(fields, name, from === to) };
  }
  const frames = [fields.get('frames')].flat().map((frame, at) => {
    const index = unquoted(frame);
    return anIndex.accepts(index) ? (index as number) : throwInvalid(`${place}: frames[${at}]`, frame, anIndex.expects);
  });
  return { frames, speed, ...readEnding(fields, name, frames.length === 1) };
}

/** All but the images, which a program may give as elements. */
function readCreateJsLayout(data: unknown, pageCount: number): Omit<Sheet, 'pages'> {
  const top = new Fields('', data);
  const isList = Array.isArray(top.get('frames'));
  const animations = Object.entries(top.fields('animations', {}).values);
  return {
    format: 'CreateJS',
    frames: isList ? readRectangles(top.list('frames'), pageCount) : [],
    grid: isList ? undefined : readGrid(top.fields('frames')),
    rate: top.number('framerate', zeroOrMore, 0) || undefined,
    animations: animations.map(([name, given]) => [name, readAnimation(name, given)]),
  };
}

export function readCreateJsSheet(data: unknown): Sheet {
  const images = new Fields('', data).list('images');
  if (images.length === 0) throw new SyntaxError('"images" is empty, but it must name an image');
  const pages = images.map((image, at) => ({ file: fileNameOf(`images[${at}]`, image) }));
  return { pages, ...readCreateJsLayout(data, pages.length) };
}
