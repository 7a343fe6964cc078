import { banded, chance, picture } from './pixels.mjs';

const [WIDTH, HEIGHT] = [384, 216];
const layer = (colorAt) => picture(WIDTH, HEIGHT, colorAt);

// Everything below wraps around after one width, so that a layer can repeat.
const wave = (x, laps, phase) => Math.sin((2 * Math.PI * laps * x) / WIDTH + phase);
const zigzag = (x, laps, phase) => (2 * Math.asin(wave(x, laps, phase))) / Math.PI;
const gapTo = (x, middle) => ((x - middle + 1.5 * WIDTH) % WIDTH) - WIDTH / 2;
const spread = (count, seed) =>
  Array.from({ length: count }, (_, index) => ({
    middle: Math.round(((index + 0.7 * chance(index, seed)) * WIDTH) / count),
    size: chance(seed, index),
  }));

function mountains([snow, lit, shaded]) {
  const peaks = spread(5, 3);
  return layer((x, y) => {
    for (const { middle, size } of peaks) {
      const [gap, top] = [gapTo(x, middle), 66 + 50 * size];
      if (y < top + 0.85 * Math.abs(gap) + 2 * zigzag(x, 17, 0)) continue;
      const isLit = gap < (y - top) * 0.2 + 4 * zigzag(y, 14, middle);
      if (y < top + 20 + 4 * zigzag(x, 31, 1)) return isLit ? snow : lit;
      return isLit ? lit : shaded;
    }
    return undefined;
  });
}

function roundTree([lit, leaf, dark], gap, up, size) {
  const [radius, trunk] = [10 + 9 * size, 14 + 16 * size];
  const clumps = [
    [0.7, 0, 0.7],
    [-0.7, 0, 0.7],
    [0, 0.55, 0.9],
  ];
  for (const [across, above, share] of clumps) {
    const [u, v] = [gap / radius - across, (up - trunk) / radius - 0.5 - above];
    if (Math.hypot(u, v) < share) return Math.hypot(u - 0.15, v + 0.25) > share ? lit : leaf;
  }
  return up < trunk && Math.abs(gap) < 2.5 ? dark : undefined;
}

function pine([snow, needles, dark], gap, up, size) {
  const down = 36 + 40 * size - up;
  const reach = down * 0.16 + (down % 11) * 0.5;
  if (down < 0 || Math.abs(gap) > (up < 7 ? 1.5 : reach)) return undefined;
  return up >= 7 && -gap > reach - 2.5 ? snow : gap > 1 ? dark : needles;
}

function hills(colors, level, count, treeAt) {
  const floorAt = (x) => level + 8 * wave(x, 2, level) + 4 * wave(x, 5, 1);
  const trees = spread(count, level);
  return layer((x, y) => {
    if (y > floorAt(x)) return y < floorAt(x) + 2 ? colors[0] : colors.at(-1);
    return trees.map(({ middle, size }) => treeAt(gapTo(x, middle), floorAt(middle) - y, size)).find(Boolean);
  });
}

/** Rock that hangs from the roof and rises from the floor, and sometimes joins. */
function cavern(colors, opening, count) {
  const spires = spread(count, opening);
  return layer((x, y) => {
    const isRoof = y < HEIGHT / 2;
    const room = opening + 7 * wave(x, isRoof ? 3 : 4, opening) - Math.abs(y - HEIGHT / 2);
    for (const { middle, size } of spires) {
      const gap = gapTo(x, middle + (isRoof && size < 0.7 ? 19 : 0));
      const reach = 5 + 15 * size - 2.2 * Math.sqrt(Math.max(0, room)) * (size < 0.7 ? 1 : 0.7) + zigzag(y, 19, middle);
      if (Math.abs(gap) < reach && room > -8) return colors[gap < 2 - reach && room > 0 ? 0 : 1];
    }
    return room < 0 ? colors[1] : undefined;
  });
}

function daySky({ sky }) {
  const puffs = spread(4, 9).flatMap(({ middle, size }) =>
    [-20, -7, 8, 21].map((offset, index) => [middle + offset, 34 + 46 * size, [7, 13, 10, 6][index]]),
  );
  return layer((x, y) => {
    const puff = puffs.find(
      ([middle, base, radius]) => y < base && Math.hypot(gapTo(x, middle) / 1.3, y - base + 2) < radius,
    );
    if (puff) return y > puff[1] - 3 ? '#dcecf8' : '#ffffff';
    const sun = Math.hypot(x - 300, y - 84);
    if (sun < 16 || (sun < 20 && (x + y) % 2)) return '#fffbe0';
    return banded(sky, y / 170, x, y);
  });
}

function nightSky({ sky }) {
  return layer((x, y) => {
    if (Math.hypot(x - 310, y - 44) < 15 && Math.hypot(x - 303, y - 40) > 13) return '#fff3dc';
    const aurora = 62 + 14 * wave(x, 1, 2) + 6 * wave(x, 3, 0) - y;
    const height = (18 + 8 * wave(x, 2, 1) + 9 * chance(x >> 1)) * Math.min(1, 1.2 - wave(x, 1, 2.8));
    if (aurora > 0 && aurora < height)
      return banded(['#3fb09c', '#2c848c', '#235878', '#1f3660'], aurora / height, x, y);
    if (chance(x, y) < 0.003) return chance(y, x) < 0.3 ? '#ffffff' : '#8c88d0';
    return banded(sky, y / 170, x, y);
  });
}

/** For each theme, its four layers from the back. */
export const SCENERY = {
  meadow: (theme) => [
    daySky(theme),
    mountains(theme.far),
    hills(theme.middle, 152, 14, (gap, up, size) =>
      roundTree([...theme.middle, theme.middle[1]], 2 * gap, 2 * up, size),
    ),
    hills(theme.near, 180, 5, (...position) => roundTree(theme.near, ...position)),
  ],
  cave: (theme) => [
    layer((x, y) => (chance(x, y) < 0.001 ? '#6fd8d0' : banded(theme.sky, y / 180, x, y))),
    cavern(theme.far, 52, 9),
    cavern(theme.middle, 68, 6),
    cavern(theme.near, 88, 4),
  ],
  peak: (theme) => [
    nightSky(theme),
    mountains(theme.far),
    hills(theme.middle, 158, 24, (gap, up, size) => pine([...theme.middle, theme.middle[1]], 2 * gap, 2 * up, size)),
    hills(theme.near, 186, 8, (...position) => pine(theme.near, ...position)),
  ],
};
