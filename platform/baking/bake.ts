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

/** A task that can be paused. It often yields its progress, from 0 to 1. */
export type BakeTask<Result> = Generator<number, Result>;

/** The progress when all frames have been drawn, and when they have been packed. */
const [PROGRESS_AFTER_DRAWING, PROGRESS_AFTER_PACKING] = [0.8, 0.9];

interface DrawnFrame {
  readonly area: Rectangle;
  readonly imageIndex: number;
}

const scaleOf = ({ scale, density }: BakeSettings, request: FrameRequest): number => scale * density * request.scale;

function* drawFrames(
  { settings, requests }: BakeJob,
  renderer: FrameRenderer,
  images: UniqueImages,
): BakeTask<DrawnFrame[]> {
  const limit = maxPageSize(settings);
  const drawnFrames: DrawnFrame[] = [];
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
      drawnFrames.push({ area, imageIndex: images.add({ width, height, canvas: renderer.draw(area, scale) }) });
    } catch (cause) {
      const frame = `frame ${describe(request.name ?? index)}`;
      throw new Error(`atlas ${describe(settings.name)}: cannot bake ${frame}: ${messageOf(cause)}`, { cause });
    }
    yield (PROGRESS_AFTER_DRAWING * (index + 1)) / requests.length;
  }
  return drawnFrames;
}

function* packImages({ all }: UniqueImages, settings: BakeSettings): BakeTask<Layout> {
  const packing = pack(all, settings);
  for (let count = 1; ; count++) {
    const result = packing.next();
    if (result.done) return result.value;
    yield PROGRESS_AFTER_DRAWING + ((PROGRESS_AFTER_PACKING - PROGRESS_AFTER_DRAWING) * count) / all.length;
  }
}

function* drawPages(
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
    if (!context)
      throw new Error(`atlas ${describe(name)}: this browser cannot create a 2D canvas of ${width}x${height} px`);
    contexts[page] = context;
    context.drawImage(canvas as HTMLCanvasElement, x, y);
    yield PROGRESS_AFTER_PACKING + ((1 - PROGRESS_AFTER_PACKING) * index) / all.length;
  }
  return pages.map((size, page) => {
    const context = contexts[page] as CanvasRenderingContext2D | undefined;
    return new Texture(`${name} page ${page}`, { ...size, image: context?.canvas ?? null, context, density, pixelArt });
  });
}

/**
 * Pages that were built without a canvas get their pixels when they are first drawn with a canvas, for example for a
 * test's screenshot.
 */
function drawOnDemand(
  { settings, requests }: BakeJob,
  drawnFrames: readonly DrawnFrame[],
  { placements }: Layout,
  pages: Texture[],
): void {
  const refresh = (): void => {
    if (!hasCanvasFactory() || pages[0].source.image) return;
    const renderer = new FrameRenderer(settings.pixelArt ?? false);
    const contexts = pages.map(({ source }) => createScratch(source.width, source.height));
    for (const [index, request] of requests.entries()) {
      const { area, imageIndex } = drawnFrames[index];
      const { page, x, y } = placements[imageIndex];
      renderer.setUp(request, scaleOf(settings, request));
      contexts[page]?.drawImage(renderer.draw(area, scaleOf(settings, request)) as HTMLCanvasElement, x, y);
    }
    renderer.destroy();
    for (const [page, context] of contexts.entries())
      Object.assign(pages[page].source, { image: context?.canvas, context });
  };
  for (const { source } of pages) source.refresh = refresh;
}

/** Draws the frames, packs them and creates the atlas's pages. */
export function* bake(job: BakeJob): BakeTask<Atlas> {
  const { settings, requests, animations } = job;
  const { name, rate } = settings;
  const frameNames = requests.map((request) => request.name);
  // Build a blank atlas first, so that an invalid animation is reported before the slow drawing.
  const blank = new Texture(name, { image: null, width: 1, height: 1 });
  new Atlas(name, { pages: [], frames: requests.map(() => blank), frameNames, rate, animations });

  const renderer = new FrameRenderer(settings.pixelArt ?? false);
  const images = new UniqueImages();
  let drawnFrames: DrawnFrame[];
  try {
    drawnFrames = yield* drawFrames(job, renderer, images);
  } finally {
    renderer.destroy();
  }
  const layout = yield* packImages(images, settings);
  const pages = yield* drawPages(images, layout, settings, renderer.canDraw);
  if (!renderer.canDraw) drawOnDemand(job, drawnFrames, layout, pages);
  const frames = drawnFrames.map(({ area: { x: left, y: top, width, height }, imageIndex }, index) => {
    const { page, x, y } = layout.placements[imageIndex];
    const pivots = { pivotX: (0 - left) / width, pivotY: (0 - top) / height };
    // A frame's position in the atlas depends on the host's pixels, so the key must not include the position.
    return new Texture(`${name}#${index}`, pages[page].source, { x, y, width, height, ...pivots });
  });
  return new Atlas(name, { pages, frames, frameNames, rate, animations });
}
