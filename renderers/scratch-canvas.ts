/** A canvas outside the page. It is kept in main memory, so it reads back quickly and outlasts the loss of a GPU. */
export function createScratch(width: number, height: number, inMainMemory = true): CanvasRenderingContext2D | null {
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
