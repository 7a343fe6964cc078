import type { AnimationOptions } from '../../../engine/atlas/animation-clip.js';
import { Atlas, DEFAULT_FRAME_RATE } from '../../../engine/atlas/atlas.js';
import { listCells } from '../../../engine/atlas/grid.js';
import type { SliceKey } from '../../../engine/atlas/slices.js';
import { describe } from '../../../engine/describe.js';
import type { Texture } from '../../../engine/drawing/texture.js';
import { emptyPart, withImageSettings } from '../../../engine/drawing/texture-parts.js';
import type { Sheet, SheetFrame } from './sheet.js';

/** A sheet with a loaded image for each of its pages, at the requested density. */
export interface Pack {
  readonly sheet: Sheet;
  readonly pages: readonly Texture[];
}

/** Clips a frame to its page. Frames may extend past the edge of an SVG, and that part is transparent. */
function clipped(frame: SheetFrame, { region }: Texture): SheetFrame {
  const { x, y, width, height, turned, trim = { x: 0, y: 0, width, height } } = frame;
  if (turned || (x + width <= region.width && y + height <= region.height)) return frame;
  return { ...frame, trim, width: Math.min(width, region.width - x), height: Math.min(height, region.height - y) };
}

function cutFrames(title: string, { sheet, pages }: Pack): Texture[] {
  for (const [pageIndex, { file, size }] of sheet.pages.entries()) {
    const { width, height } = pages[pageIndex].source;
    if (!size || (size.width === width && size.height === height)) continue;
    throw new RangeError(
      `${title}: page ${pageIndex} should be ${describe(file)}, of ${size.width}x${size.height} px, but ${describe(pages[pageIndex].key)} is ${width}x${height}`,
    );
  }
  const frames: readonly SheetFrame[] = sheet.grid ? listCells(title, pages, sheet.grid) : sheet.frames;
  const isSvg = sheet.pages.map(({ file = '' }) => /^data:image\/svg|\.svg(\?|$)/i.test(file));
  const scaledPages = new Map<string, Texture>();
  return frames.map((frame, index) => {
    const { name, page, storedScale, upsideDown, ...options } = isSvg[frame.page]
      ? clipped(frame, pages[frame.page])
      : frame;
    let texture = pages[page];
    if (storedScale) {
      const density = (texture.source.density ?? 1) * storedScale;
      texture = scaledPages.get(`${page} ${storedScale}`) ?? withImageSettings(texture, { density });
      scaledPages.set(`${page} ${storedScale}`, texture);
    }
    if (options.width <= 0 || options.height <= 0) return emptyPart(`${texture.key}#${index}`, texture, options);
    return texture.cut(`${title}: frame ${describe(name ?? index)}`, options);
  });
}

/**
 * Combines a sheet and its related packs into one atlas. If a name occurs twice, the first occurrence keeps it. Only
 * the first sheet's animations may refer to frames by index.
 */
export function buildAtlas(key: string, packs: readonly Pack[]): Atlas {
  const [{ sheet: first }] = packs;
  const frames: Texture[] = [];
  const frameNames: (string | undefined)[] = [];
  const usedNames = new Set<string | undefined>();
  const animations = new Map<string, AnimationOptions>();
  const slices = new Map<string, readonly SliceKey[]>();
  for (const pack of packs) {
    const { sheet } = pack;
    const offset = frames.length;
    for (const [index, texture] of cutFrames(`atlas ${describe(key)}`, pack).entries()) {
      const name = sheet.frames[index]?.name;
      frames.push(texture);
      frameNames.push(usedNames.has(name) ? undefined : name);
      usedNames.add(name);
    }
    for (const [name, options] of sheet.animations) if (!animations.has(name)) animations.set(name, options);
    for (const [name, keys] of sheet.slices ?? []) {
      const moved = keys.map((sliceKey) => ({ ...sliceKey, frame: sliceKey.frame + offset }));
      if (!slices.has(name)) slices.set(name, moved);
    }
  }
  const { rate = DEFAULT_FRAME_RATE, durations } = first;
  const pages = packs.flatMap((pack) => pack.pages);
  return new Atlas(key, { pages, frames, frameNames, rate, durations, animations, slices });
}
