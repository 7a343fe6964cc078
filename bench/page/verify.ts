import { PANEL } from './art.js';
import { createContext, drawBare, type Picture } from './bare-canvas.js';
import { Field, type Mover } from './field.js';
import { WIDTH, type Workload } from './workload.js';

/** Mean differences from reference images drawn on a bare canvas, in colour levels from 0 to 255. */
export interface Comparison {
  /** The difference from the correct image. */
  readonly right: number;
  /** The difference from the closest incorrect image. */
  readonly wrong: number;
  /** Describes what is wrong with that incorrect image. */
  readonly flaw?: string;
}

/**
 * A flaw that changes the image by less than this is invisible. An example is omitting the back half of a deep pile.
 */
const MIN_VISIBLE = 0.02;
/** With more sprites than this, only a band across the middle is compared. The band holds about this many. */
const MAX_COMPARED = 10_000;

export function copyPixels(canvas: HTMLCanvasElement): Uint8ClampedArray {
  const context = createContext(canvas.width, canvas.height);
  context.drawImage(canvas, 0, 0);
  return context.getImageData(0, 0, canvas.width, canvas.height).data;
}

export function distance(one: Uint8ClampedArray, other: Uint8ClampedArray): number {
  let sum = 0;
  for (let at = 0; at < one.length; at++) sum += Math.abs(one[at] - other[at]);
  return sum / (0.75 * one.length);
}

/** Compares a frame with what `draw` makes of no change, and with what it makes of each flaw's change. */
export function compareWithFlaws<Change>(
  drawn: Uint8ClampedArray,
  draw: (change: Partial<Change>) => Uint8ClampedArray,
  flaws: Record<string, Partial<Change>>,
): Comparison {
  const wrongs = Object.entries(flaws).map(([flaw, change]) => ({ flaw, wrong: distance(drawn, draw(change)) }));
  return { right: distance(drawn, draw({})), ...wrongs.sort((one, other) => one.wrong - other.wrong)[0] };
}

function checkPanel(drawn: Uint8ClampedArray): void {
  const colors = new Set<number>();
  for (
    let x = PANEL.x + 4, at = 4 * ((PANEL.y + PANEL.height / 2) * WIDTH + x);
    x < PANEL.x + PANEL.width - 4;
    x++, at += 4
  ) {
    colors.add((drawn[at] << 16) | (drawn[at + 1] << 8) | drawn[at + 2]);
  }
  if (!colors.has(PANEL.color) || !colors.has(0xffffff)) throw new Error('the panel and its label were not drawn');
}

/** The discs' radius is 7.5 px, and engines differ on their soft rims. So only points well inside or outside count. */
export function checkPick(movers: readonly Mover[], x: number, y: number, picked: number): void {
  const distanceOf = (mover: Mover): number => Math.hypot(mover.x - x, mover.y - y);
  const isMissed = movers.slice(picked + 1).some((mover) => distanceOf(mover) < 5.5);
  if (isMissed || (picked >= 0 && distanceOf(movers[picked]) > 10))
    throw new Error(`the pick at (${x}, ${y}) was wrong`);
}

/** Lists the ways in which an engine could skip work, each as the change that it would make to the image. */
function flawsOf({ workload, images, movers, steps }: Picture): Record<string, Partial<Picture> | false> {
  const { look, isPixelArt, isAdditive, alpha, isSorted, turnover, depth } = workload;
  const but = (change: Partial<Workload>): Partial<Picture> => ({ workload: { ...workload, ...change } });
  return {
    'without its back half': { movers: movers.slice(depth * Math.floor(movers.length / depth / 2)) },
    unrotated: !isPixelArt && { movers: movers.map((mover) => ({ ...mover, rotation: 0 })) },
    [isPixelArt ? 'smoothed' : 'unsmoothed']: look !== 'shapes' && but({ isPixelArt: !isPixelArt }),
    'a frame behind': look === 'animated' && { steps: steps - 1 },
    opaque: alpha < 1 && but({ alpha: 1 }),
    'not added': isAdditive && but({ isAdditive: false }),
    'of one image': images.length > 1 && { images: images.map(() => images[0]) },
    'in its first order': (isSorted || turnover > 0) && {
      movers: movers.toSorted((one, other) => one.index - other.index),
    },
  };
}

/** Compares a contestant's frame with the correct image, and with the images that skipping work would produce. */
export function compare(whole: Uint8ClampedArray, count: number, workload: Workload, steps: number): Comparison {
  if (workload.look === 'labelled') checkPanel(whole);
  const { width, height, pixelRatio, size, scale, depth } = workload;
  const margin = Math.floor((height * Math.max(0, 1 - MAX_COMPARED / count)) / 2);
  const rowBytes = 4 * width * pixelRatio ** 2;
  const band = (pixels: Uint8ClampedArray) => pixels.subarray(margin * rowBytes, (height - margin) * rowBytes);
  const isNear = ({ y }: Mover) => depth > 1 || Math.abs(y - height / 2) < height / 2 - margin + size * scale;
  const draw = (picture: Picture) => band(copyPixels(drawBare({ ...picture, movers: picture.movers.filter(isNear) })));

  const field = new Field(count, workload);
  for (let step = 1; step < steps; step++) field.step();
  const behind = { movers: field.inOrder().map((mover) => ({ ...mover })), steps: steps - 1 };
  field.step();
  const picture = { workload, images: field.images, movers: field.inOrder(), steps };
  const [drawn, right] = [band(whole), draw(picture)];
  const wrongs = Object.entries({ 'a step behind': behind, ...flawsOf(picture), empty: { movers: [] } }).flatMap(
    ([flaw, change]) => {
      const wrong = change && draw({ ...picture, ...change });
      return wrong && (flaw === 'empty' || distance(wrong, right) > MIN_VISIBLE)
        ? { flaw, wrong: distance(drawn, wrong) }
        : [];
    },
  );
  return { right: distance(drawn, right), ...wrongs.sort((one, other) => one.wrong - other.wrong)[0] };
}
