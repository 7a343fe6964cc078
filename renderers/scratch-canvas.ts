/** A canvas outside the page. It is kept in main memory, so it reads back quickly and outlasts the loss of a GPU. */
export function createScratch(width: number, height: number, inMainMemory = true): CanvasRenderingContext2D | null {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  return canvas.getContext('2d', { willReadFrequently: inMainMemory });
}
