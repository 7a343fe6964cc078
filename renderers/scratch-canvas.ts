/** Stands in for a page's canvases where there is no page. */
export type CanvasFactory = (width: number, height: number) => CanvasRenderingContext2D;

type Borrower = { kinoraCanvas?: CanvasFactory };

/** Whether `lendCanvas` is at work. */
export const hasCanvasFactory = (): boolean => (globalThis as Borrower).kinoraCanvas !== undefined;

/** Whether there is a page, or a lender, for `createScratch` to take a canvas from. */
export const hasCanvas = (): boolean => typeof document !== 'undefined' || hasCanvasFactory();

/** Has all drawing code take its canvases from a maker, for just as long as this synchronous work lasts. */
export function withCanvasFactory<Result>(maker: CanvasFactory, work: () => Result): Result {
  const borrower = globalThis as Borrower;
  const before = borrower.kinoraCanvas;
  borrower.kinoraCanvas = maker;
  try {
    return work();
  } finally {
    if (before) borrower.kinoraCanvas = before;
    else delete borrower.kinoraCanvas;
  }
}

/** A canvas outside the page. It is kept in main memory, so it reads back quickly and outlasts the loss of a GPU. */
export function createScratch(width: number, height: number, inMainMemory = true): CanvasRenderingContext2D | null {
  const maker = (globalThis as Borrower).kinoraCanvas;
  if (maker) return maker(width, height);
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  return canvas.getContext('2d', { willReadFrequently: inMainMemory });
}

const UNLIKELY_FONT = '1px fantasy';

/** Returns false, and sets a plain font, if this one is not valid CSS. */
export function setFont(context: CanvasRenderingContext2D, font: string): boolean {
  // A canvas keeps its font when it is given one that it cannot parse.
  context.font = UNLIKELY_FONT;
  context.font = font;
  const isValid = context.font !== UNLIKELY_FONT || font === UNLIKELY_FONT;
  if (!isValid) context.font = '16px sans-serif';
  return isValid;
}
