const PROBE_TOLERANCE = 2;

/** Describes the first wrong pixel of each probe: [x, y, colour] or [left, top, right, bottom, colour]. */
export function failedProbes({ data, width, probes }) {
  return probes.flatMap((probe) => {
    const [left, top, right = left + 1, bottom = top + 1] = probe.slice(0, -1);
    const wanted = [...probe.at(-1), 255].slice(0, 4);
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) {
        const found = [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
        if (found.some((level, channel) => Math.abs(level - wanted[channel]) > PROBE_TOLERANCE)) {
          return `(${x}, ${y}) is ${found}, not ${wanted}`;
        }
      }
    }
    return [];
  });
}
