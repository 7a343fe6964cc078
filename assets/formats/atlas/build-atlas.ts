import type { AnimationOptions } from '../../../engine/atlas/animation-clip.js';
import { Atlas, DEFAULT_FRAME_RATE } from '../../../engine/atlas/atlas.js';
import { listCells } from '../../../engine/atlas/grid.js';
import type { SliceKey } from '../../../engine/atlas/slices.js';
import { describe } from '../../../engine/describe.js';
import type { Texture } from '../../../engine/drawing/texture.js';
import { emptyPart, withTraits } from '../../../engine/drawing/texture-parts.js';
import type { Sheet, SheetFrame } from './sheet.js';

/** A sheet with a loaded image for each of its pages, at the density that is wanted. */
export interface Pack {
  readonly sheet: Sheet;
  readonly pages: readonly Texture[];
}

/** A drawing has no hard edge, so a frame may reach past it. That part is clear. */
function clipped(frame: SheetFrame, { region }: Texture): SheetFrame {
  const { x, y, width, height, turned, trim = { x: 0, y: 0, width, height } } = frame;
  if (turned || (x + width <= region.width && y + height <= region.height)) return frame;
  return { ...frame, trim, width: Math.min(width, region.width - x), height: Math.min(height, region.height - y) };
}

function cutFrames(title: string, { sheet, pages }: Pack): Texture[] {
  for (const [at, { file, size }] of sheet.pages.entries()) {
    const { width, height } = pages[at].source;
    if (!size || (size.width === width && size.height === height)) continue;
    throw new RangeError(
      `${title}: page ${at} should be ${describe(file)}, of ${size.width}x${size.height} px, but ${describe(pages[at].key)} is ${width}x${height}`,
    );
  }
  const frames: readonly SheetFrame[] = sheet.grid ? listCells(title, pages, sheet.grid) : sheet.frames;
  const isDrawing = sheet.pages.map(({ file = '' }) => /^data:image\/svg|\.svg(\?|$)/i.test(file));
  const shrunk = new Map<string, Texture>();
  return frames.map((frame, index) => {
    const { name, page, shrink, ...place } = isDrawing[frame.page] ? clipped(frame, pages[frame.page]) : frame;
    let texture = pages[page];
    if (shrink) {
      const density = (texture.source.density ?? 1) * shrink;
      texture = shrunk.get(`${page} ${shrink}`) ?? withTraits(texture, { density });
      shrunk.set(`${page} ${shrink}`, texture);
    }
    if (place.width <= 0 || place.height <= 0) return emptyPart(`${texture.key}#${index}`, texture, place);
    return texture.cut(`${title}: frame ${describe(name ?? index)}`, place);
  });
}

/**
 * Makes one atlas of a sheet and its related packs. Where a name comes twice, the first keeps it. Only the first sheet's
 * animations may name frames by index.
 */
export function buildAtlas(key: string, packs: readonly Pack[]): Atlas {
  const [{ sheet: first }] = packs;
  const frames: Texture[] = [];
  const frameNames: (string | undefined)[] = [];
  const taken = new Set<string | undefined>();
  const animations = new Map<string, AnimationOptions>();
  const slices = new Map<string, readonly SliceKey[]>();
  for (const pack of packs) {
    const { sheet } = pack;
    const offset = frames.length;
    for (const [index, texture] of cutFrames(`atlas ${describe(key)}`, pack).entries()) {
      const name = sheet.frames[index]?.name;
      frames.push(texture);
      frameNames.push(taken.has(name) ? undefined : name);
      taken.add(name);
    }
    for (const [name, options] of sheet.animations) if (!animations.has(name)) animations.set(name, options);
    for (const [name, keys] of sheet.slices ?? []) {
      const moved = keys.map((own) => ({ ...own, frame: own.frame + offset }));
      if (!slices.has(name)) slices.set(name, moved);
    }
  }
  const { rate = DEFAULT_FRAME_RATE, durations } = first;
  const pages = packs.flatMap((pack) => pack.pages);
  return new Atlas(key, { pages, frames, frameNames, rate, durations, animations, slices });
}
