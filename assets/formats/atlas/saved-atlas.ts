// Writes Kinora's own atlas format, and reads it when its pages are already loaded.
import type { Atlas } from '../../../engine/atlas/atlas.js';
import { type AtlasFrameOptions, type AtlasOptions, somePages } from '../../../engine/atlas/define-atlas.js';
import type { SliceKey } from '../../../engine/atlas/slices.js';
import { describe, messageOf } from '../../../engine/describe.js';
import type { Texture } from '../../../engine/drawing/texture.js';
import { withImageSettings } from '../../../engine/drawing/texture-parts.js';
import { check } from '../../../engine/rules.js';
import { isObject } from '../fields.js';
import { decodeText } from '../text/decode-text.js';
import { parseJson } from '../text/json.js';
import { buildAtlas } from './build-atlas.js';
import { readSavedSheet, SAVED_FORMAT, SAVED_VERSION } from './saved-sheet.js';

interface SavedAtlas extends Omit<AtlasOptions, 'pages' | 'grid'> {
  readonly format: typeof SAVED_FORMAT;
  readonly version: number;
  /** Page pixels per CSS pixel. */
  readonly density: number;
  readonly pixelArt?: boolean;
  readonly pages: readonly { readonly file: string; readonly width: number; readonly height: number }[];
  readonly durations?: readonly number[];
  readonly slices?: Readonly<Record<string, readonly SliceKey[]>>;
}

function describeFrame(atlas: Atlas, index: number): AtlasFrameOptions {
  const { source, region, turned, box, width, height, pivotX, pivotY } = atlas.frames[index];
  const toPixels = (size: number): number => Math.round(size * (source.density ?? 1) * 1e6) / 1e6;
  const isTrimmed = box.x !== 0 || box.y !== 0 || box.width !== width || box.height !== height;
  return {
    name: atlas.frameNames[index],
    page: atlas.pages.findIndex((page) => page.source === source),
    ...(turned ? { ...region, width: region.height, height: region.width, turned } : region),
    trim: isTrimmed
      ? { x: toPixels(box.x), y: toPixels(box.y), width: toPixels(width), height: toPixels(height) }
      : undefined,
    pivotX,
    pivotY,
  };
}

/** Returns the atlas as JSON. `files` gives the file name of each page. */
export function writeAtlas(atlas: Atlas, files: readonly string[]): string {
  const { density = 1, pixelArt } = atlas.pages[0].source;
  if ([...atlas.pages, ...atlas.frames].some(({ source }) => (source.density ?? 1) !== density))
    throw new Error(`cannot save atlas ${describe(atlas.key)}: its pages or frames differ in density`);
  const animations = [...atlas.animations].map(([name, { frames, durations, next }]) => [
    name,
    next === undefined || next === name ? { frames, durations, loop: next === name } : { frames, durations, next },
  ]);
  const saved: SavedAtlas = {
    format: SAVED_FORMAT,
    version: SAVED_VERSION,
    name: atlas.key,
    density,
    pixelArt,
    rate: atlas.rate,
    pages: atlas.pages.map(({ source: { width, height } }, page) => ({ file: files[page], width, height })),
    frames: atlas.frames.map((_, index) => describeFrame(atlas, index)),
    animations: Object.fromEntries(animations),
    durations: atlas.durations,
    slices: atlas.slices.size > 0 ? Object.fromEntries(atlas.slices) : undefined,
  };
  return JSON.stringify(saved, null, 2);
}

function parse(file: string | Uint8Array | object): unknown {
  try {
    const bytes = file instanceof ArrayBuffer ? new Uint8Array(file) : file;
    const text = bytes instanceof Uint8Array ? decodeText(bytes) : bytes;
    return typeof text === 'string' ? parseJson(text) : text;
  } catch (cause) {
    throw new SyntaxError(`readAtlas: the file is not JSON, or it is damaged: ${messageOf(cause)}`, { cause });
  }
}

/**
 * Reads an atlas that `saveAtlas` wrote, from text, bytes or parsed JSON. Load its pages first, and pass them in order.
 */
export function readAtlas(file: string | Uint8Array | object, pages: Texture | readonly Texture[]): Atlas {
  const saved = parse(file);
  if (!isObject(saved) || saved.format !== SAVED_FORMAT)
    throw new TypeError(`readAtlas: this is not a file that saveAtlas wrote: it lacks "format": "${SAVED_FORMAT}"`);
  check('readAtlas: the pages that were given', pages, somePages);
  const sheet = readSavedSheet(saved);
  const pageList = [pages].flat();
  if (pageList.length !== sheet.pages.length)
    throw new RangeError(`readAtlas: the file has ${sheet.pages.length} pages, but ${pageList.length} were given`);
  const textures = sheet.pages.map(({ density, pixelArt }, index) =>
    withImageSettings(pageList[index], { density, pixelArt: pageList[index].source.pixelArt ?? pixelArt }),
  );
  return buildAtlas(typeof saved.name === 'string' ? saved.name : textures[0].key, [{ sheet, pages: textures }]);
}
