import type { AnimationOptions } from '../../engine/atlas/animation-clip.js';
import { Atlas } from '../../engine/atlas/atlas.js';
import { type Layout, maxPageSize, type PackSettings, pack } from '../../engine/atlas/pack.js';
import { describe, messageOf } from '../../engine/describe.js';
import { Texture } from '../../engine/drawing/texture.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import { createScratch, hasCanvasFactory } from '../../renderers/scratch-canvas.js';
import { FrameRenderer } from './frame-renderer.js';
import type { FrameRequest } from './frame-request.js';
import { UniqueImages } from './unique-images.js';

export interface BakeSettings extends PackSettings {
  readonly name: string;
  readonly scale: number;
  readonly density: number;
  readonly rate: number;
  readonly pixelArt: boolean | undefined;
}

export interface BakeJob {
  readonly settings: BakeSettings;
  readonly requests: readonly FrameRequest[];
  readonly animations: readonly (readonly [string, AnimationOptions])[];
}

/** Work that stops often, to say what share of it is done. */
export type BakeTask<Result> = Generator<number, Result>;

/** The shares of the work that are done when the frames have been drawn, and when they have been laid out. */
const [DRAWN, PACKED] = [0.8, 0.9];

interface DrawnFrame {
  readonly area: Rectangle;
  readonly imageIndex: number;
}

const scaleOf = ({ scale, density }: BakeSettings, request: FrameRequest): number => scale * density * request.scale;

function* shoot(
  { settings, requests }: BakeJob,
  renderer: FrameRenderer,
  images: UniqueImages,
): BakeTask<DrawnFrame[]> {
  const limit = maxPageSize(settings);
  const takes: DrawnFrame[] = [];
  for (const [index, request] of requests.entries()) {
    const scale = scaleOf(settings, request);
    try {
      const area = renderer.setUp(request, scale);
      const { width, height } = area;
      if (!(Math.max(width, height) <= limit)) {
        throw new RangeError(
          `it is ${width}x${height} px, but a page is at most ${limit}x${limit}. Raise "maxSize", or lower the scale`,
        );
      }
      takes.push({ area, imageIndex: images.add({ width, height, canvas: renderer.draw(area, scale) }) });
    } catch (cause) {
      const frame = `frame ${describe(request.name ?? index)}`;
      throw new Error(`atlas ${describe(settings.name)}: cannot bake ${frame}: ${messageOf(cause)}`, { cause });
    }
    yield (DRAWN * (index + 1)) / requests.length;
  }
  return takes;
}

function* layOut({ all }: UniqueImages, settings: BakeSettings): BakeTask<Layout> {
  const packing = pack(all, settings);
  for (let count = 1; ; count++) {
    const turn = packing.next();
    if (turn.done) return turn.value;
    yield DRAWN + ((PACKED - DRAWN) * count) / all.length;
  }
}

function* paste(
  { all }: UniqueImages,
  { pages, placements }: Layout,
  settings: BakeSettings,
  canDraw: boolean,
): BakeTask<Texture[]> {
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
  { settings, requests }: BakeJob,
  takes: readonly DrawnFrame[],
  { placements }: Layout,
  pages: Texture[],
): void {
  const refresh = (): void => {
    if (!hasCanvasFactory() || pages[0].source.image) return;
    const renderer = new FrameRenderer(settings.pixelArt ?? false);
    const contexts = pages.map(({ source }) => createScratch(source.width, source.height));
    for (const [index, request] of requests.entries()) {
      const { area, imageIndex } = takes[index];
      const { page, x, y } = placements[imageIndex];
      renderer.setUp(request, scaleOf(settings, request));
      contexts[page]?.drawImage(renderer.draw(area, scaleOf(settings, request)) as HTMLCanvasElement, x, y);
    }
    for (const [page, context] of contexts.entries())
      Object.assign(pages[page].source, { image: context?.canvas, context });
  };
  for (const { source } of pages) source.refresh = refresh;
}

/** Draws the frames, lays them out and makes the pages. */
export function* bake(job: BakeJob): BakeTask<Atlas> {
  const { settings, requests, animations } = job;
  const { name, rate } = settings;
  const frameNames = requests.map((request) => request.name);
  // A mistake in the animations should not wait for all the drawing.
  const blank = new Texture(name, { image: null, width: 1, height: 1 });
  new Atlas(name, { pages: [], frames: requests.map(() => blank), frameNames, rate, animations });

  const renderer = new FrameRenderer(settings.pixelArt ?? false);
  const images = new UniqueImages();
  const takes = yield* shoot(job, renderer, images);
  const layout = yield* layOut(images, settings);
  const pages = yield* paste(images, layout, settings, renderer.canDraw);
  if (!renderer.canDraw) drawOnDemand(job, takes, layout, pages);
  const frames = takes.map(({ area: { x: left, y: top, width, height }, imageIndex }, index) => {
    const { page, x, y } = layout.placements[imageIndex];
    const pivots = { pivotX: (0 - left) / width, pivotY: (0 - top) / height };
    // Where a frame lies depends on the host's pixels, so its key must not say.
    return new Texture(`${name}#${index}`, pages[page].source, { x, y, width, height, ...pivots });
  });
  return new Atlas(name, { pages, frames, frameNames, rate, animations });
}
