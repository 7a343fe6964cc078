// Kinora's own atlas file: JSON that names its pages, with frames and animations as `defineAtlas` takes them.
import type { Atlas } from '../../engine/atlas/atlas.js';
import { type AtlasFrameOptions, type AtlasOptions, defineAtlas, somePages } from '../../engine/atlas/define-atlas.js';
import { describe, messageOf } from '../../engine/describe.js';
import { Texture } from '../../engine/drawing/texture.js';
import { aboveZero, aList, anObject, aWholeNumber, check } from '../../engine/rules.js';

const FORMAT = 'kinora-atlas';
const VERSION = 1;

interface SavedAtlas extends Omit<AtlasOptions, 'pages' | 'grid'> {
  readonly format: typeof FORMAT;
  readonly version: number;
  /** The pages' pixels to one CSS pixel. */
  readonly density: number;
  readonly pixelArt?: boolean;
  readonly pages: readonly { readonly file: string; readonly width: number; readonly height: number }[];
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

/** `files` has a name for each page. */
export function writeAtlas(atlas: Atlas, files: readonly string[]): string {
  const { density = 1, pixelArt } = atlas.pages[0].source;
  if (atlas.pages.some(({ source }) => (source.density ?? 1) !== density))
    throw new Error(`cannot save atlas ${describe(atlas.key)}: its pages differ in density`);
  const animations = [...atlas.animations].map(([name, { frames, durations, next }]) => [
    name,
    next === undefined || next === name ? { frames, durations, loop: next === name } : { frames, durations, next },
  ]);
  const saved: SavedAtlas = {
    format: FORMAT,
    version: VERSION,
    name: atlas.key,
    density,
    pixelArt,
    rate: atlas.rate,
    pages: atlas.pages.map(({ source: { width, height } }, page) => ({ file: files[page], width, height })),
    frames: atlas.frames.map((_, index) => describeFrame(atlas, index)),
    animations: Object.fromEntries(animations),
  };
  return JSON.stringify(saved, null, 2);
}

/** An editor may save a file as UTF-16, which its first two bytes tell. */
function decode(bytes: Uint8Array): string {
  const isBig = bytes[0] === 0xfe || bytes[0] === 0;
  const encoding = isBig ? 'utf-16be' : bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : 'utf-8';
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

function parse(file: string | Uint8Array | object): unknown {
  try {
    const bytes = file instanceof ArrayBuffer ? new Uint8Array(file) : file;
    const text = bytes instanceof Uint8Array ? decode(bytes) : bytes;
    return typeof text === 'string' ? JSON.parse(text.replace(/^\uFEFF/, '')) : text;
  } catch (cause) {
    throw new SyntaxError(`readAtlas: the file is not JSON in UTF-8 or UTF-16, or it is damaged: ${messageOf(cause)}`, {
      cause,
    });
  }
}

/** Opens what `saveAtlas` wrote, as text, bytes or parsed JSON. Its pages must have been loaded, and be given in order. */
export function readAtlas(file: string | Uint8Array | object, pages: Texture | readonly Texture[]): Atlas {
  const saved = parse(file) as SavedAtlas;
  if (saved?.format !== FORMAT)
    throw new TypeError(`readAtlas: this is not a file that saveAtlas wrote: it lacks "format": "${FORMAT}"`);
  check('readAtlas: the version', saved.version, aWholeNumber(1));
  if (saved.version > VERSION)
    throw new RangeError(
      `readAtlas: the file is of version ${saved.version}, but this Kinora reads up to ${VERSION}. Upgrade it`,
    );
  check('readAtlas: the pages that were given', pages, somePages);
  check(`readAtlas: the file's "pages"`, saved.pages, aList);
  check(`readAtlas: the file's "frames"`, saved.frames, aList);
  check(`readAtlas: the file's "density"`, saved.density, aboveZero);
  const { name, density, pixelArt, rate, frames, animations } = saved;
  const given = [pages].flat();
  if (given.length !== saved.pages.length)
    throw new RangeError(`readAtlas: the file has ${saved.pages.length} pages, but ${given.length} were given`);
  const own = given.map(({ key, source }, page) => {
    check(`readAtlas: the file's page ${page}`, saved.pages[page], anObject);
    const { file: wanted, width, height } = saved.pages[page];
    if (source.width !== width || source.height !== height) {
      throw new RangeError(
        `readAtlas: page ${page} should be ${describe(wanted)}, of ${width}x${height} px, but ${describe(key)} is ${source.width}x${source.height}`,
      );
    }
    // It inherits from the loaded image, so that it is released with it.
    const traits = { density: { value: density }, pixelArt: { value: source.pixelArt ?? pixelArt } };
    return new Texture(key, Object.create(source, traits));
  });
  return defineAtlas({ name, pages: own, rate, frames, animations });
}
