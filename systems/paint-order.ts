/** The order, from back to front, of the core's painters on one entity. `Painter.order` documents these numbers. */
export const PAINT_ORDER = {
  tilingSprite: 1,
  nineSlice: 2,
  shape: 3,
  trail: 3.25,
  mesh: 3.5,
  sprite: 4,
  bitmapText: 6,
  text: 7,
  invisible: 8,
} as const;
