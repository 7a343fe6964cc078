const [NONE, SUB, UP, AVERAGE, PAETH] = [0, 1, 2, 3, 4];

/**
 * Reverses a scanline's filter in place. Both lines begin with their filter type. A filter relates only the bytes at
 * the same offset in each pixel, so one such `lane` can be decoded without the others.
 */
export function unfilter(line: Uint8Array, above: Uint8Array, lane: number, pixelBytes: number): void {
  const filter = line[0];
  if (filter === NONE) return;
  if (filter > PAETH) throw new RangeError(`there is no filter of type ${filter}`);
  for (let at = 1 + lane, left = 0, corner = 0; at < line.length; at += pixelBytes) {
    const up = above[at];
    let predicted = left;
    if (filter === UP) predicted = up;
    else if (filter === AVERAGE) predicted = (left + up) >> 1;
    else if (filter !== SUB) {
      const fromLeft = Math.abs(up - corner);
      const fromUp = Math.abs(left - corner);
      const fromCorner = Math.abs(left + up - 2 * corner);
      if (fromLeft > fromUp || fromLeft > fromCorner) predicted = fromUp <= fromCorner ? up : corner;
    }
    left = (line[at] + predicted) & 255;
    line[at] = left;
    corner = up;
  }
}
