import type { AnimationOptions } from '../../engine/atlas/animation-clip.js';
import { Atlas } from '../../engine/atlas/atlas.js';
import { type Layout, maxPageSize, type PackSettings, pack } from '../../engine/atlas/pack.js';
import { describe, messageOf } from '../../engine/describe.js';
import { Texture } from '../../engine/drawing/texture.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import { createScratch, hasLentCanvas } from '../../renderers/scratch-canvas.js';
import type { Shot } from './shot.js';
import { Stills } from './stills.js';
import { Studio } from './studio.js';

export interface BakeSettings extends PackSettings {
  readonly name: string;
  readonly scale: number;
  readonly density: number;
  readonly rate: number;
  readonly pixelArt: boolean | undefined;
}

export interface Recipe {
  readonly settings: BakeSettings;
  readonly shots: readonly Shot[];
  readonly animations: readonly (readonly [string, AnimationOptions])[];
}

/** Work that stops often, to say what share of it is done. */
export type Baking<Result> = Generator<number, Result>;

/** The shares of the work that are done when the frames have been drawn, and when they have been laid out. */
const [DRAWN, PACKED] = [0.8, 0.9];

interface Take {
  readonly area: Rectangle;
  readonly still: number;
}

const scaleOf = ({ scale, density }: BakeSettings, shot: Shot): number => scale * density * shot.scale;

function* shoot({ settings, shots }: Recipe, studio: Studio, stills: Stills): Baking<Take[]> {
  const limit = maxPageSize(settings);
  const takes: Take[] = [];
  for (const [index, shot] of shots.entries()) {
    const scale = scaleOf(settings, shot);
    try {
      const area = studio.pose(shot, scale);
      const { width, height } = area;
      if (!(Math.max(width, height) <= limit)) {
        throw new RangeError(
          `it is ${width}x${height} px, but a page is at most ${limit}x${limit}. Raise "maxSize", or lower the scale`,
        );
      }
      takes.push({ area, still: stills.add({ width, height, canvas: studio.draw(area, scale) }) });
    } catch (cause) {
      const frame = `frame ${describe(shot.name ?? index)}`;
      throw new Error(`atlas ${describe(settings.name)}: cannot bake ${frame}: ${messageOf(cause)}`, { cause });
    }
    yield (DRAWN * (index + 1)) / shots.length;
  }
  return takes;
}

function* layOut({ all }: Stills, settings: BakeSettings): Baking<Layout> {
  const packing = pack(all, settings);
  for (let count = 1; ; count++) {
    const turn = packing.next();
    if (turn.done) return turn.value;
    yield DRAWN + ((PACKED - DRAWN) * count) / all.length;
  }
}

function* paste(
  { all }: Stills,
  { pages, placements }: Layout,
  settings: BakeSettings,
  canDraw: boolean,
): Baking<Texture[]> {
  const { name, density, pixelArt } = settings;
  const contexts: CanvasRenderingContext2D[] = [];
  for (const [index, { canvas }] of canDraw ? all.entries() : []) {
    const { page, x, y } = placements[index];
    const { width, height } = pages[page];
    const context = contexts[page] ?? createScratch(width, height);
    if (!context) throw new Error(`atlas ${describe(name)}: this browser gives no 2D canvas of ${width}x${height} px`);
    contexts[page] = context;
    context.drawImage(canvas as HTMLCanvasElement, x, y);
    yield PACKED + ((1 - PACKED) * index) / all.length;
  }
  return pages.map((size, page) => {
    const context = contexts[page] as CanvasRenderingContext2D | undefined;
    return new Texture(`${name} page ${page}`, { ...size, image: context?.canvas ?? null, context, density, pixelArt });
  });
}

/** Pages that were made with no canvas get their pixels when they are first drawn with one, as for a test's screenshot. */
function drawOnDemand(
  { settings, shots }: Recipe,
  takes: readonly Take[],
  { placements }: Layout,
  pages: Texture[],
): void {
  const refresh = (): void => {
    if (!hasLentCanvas() || pages[0].source.image) return;
    const studio = new Studio(settings.pixelArt ?? false);
    const contexts = pages.map(({ source }) => createScratch(source.width, source.height));
    for (const [index, shot] of shots.entries()) {
      const { area, still } = takes[index];
      const { page, x, y } = placements[still];
      studio.pose(shot, scaleOf(settings, shot));
      contexts[page]?.drawImage(studio.draw(area, scaleOf(settings, shot)) as HTMLCanvasElement, x, y);
    }
    for (const [page, context] of contexts.entries())
      Object.assign(pages[page].source, { image: context?.canvas, context });
  };
  for (const { source } of pages) source.refresh = refresh;
}

/** Draws the frames, lays them out and makes the pages. */
export function* bake(recipe: Recipe): Baking<Atlas> {
  const { settings, shots, animations } = recipe;
  const { name, rate } = settings;
  const frameNames = shots.map((shot) => shot.name);
  // A mistake in the animations should not wait for all the drawing.
  const blank = new Texture(name, { image: null, width: 1, height: 1 });
  new Atlas(name, { pages: [], frames: shots.map(() => blank), frameNames, rate, animations });

  const studio = new Studio(settings.pixelArt ?? false);
  const stills = new Stills();
  const takes = yield* shoot(recipe, studio, stills);
  const layout = yield* layOut(stills, settings);
  const pages = yield* paste(stills, layout, settings, studio.canDraw);
  if (!studio.canDraw) drawOnDemand(recipe, takes, layout, pages);
  const frames = takes.map(({ area: { x: left, y: top, width, height }, still }, index) => {
    const { page, x, y } = layout.placements[still];
    const pivots = { pivotX: (0 - left) / width, pivotY: (0 - top) / height };
    // Where a frame lies depends on the host's pixels, so its key must not say.
    return new Texture(`${name}#${index}`, pages[page].source, { x, y, width, height, ...pivots });
  });
  return new Atlas(name, { pages, frames, frameNames, rate, animations });
}
