import { createSynthesiser, melody } from '../../tools/synthesiser.mjs';

const record = createSynthesiser(import.meta.url, { rate: 11025 });
const thud = { pitch: 50, slideTo: 22, wave: 'sine', volume: 0.9 };
const rumble = { pitch: 88, slideTo: 50, wave: 'noise', volume: 0.45 };

record('shot', { pitch: 88, slideTo: 70, length: 0.07, wave: 'reed', volume: 0.1 });
record(
  'pop',
  { pitch: 62, slideTo: 79, length: 0.07, wave: 'sine', volume: 0.25 },
  { ...rumble, length: 0.04, volume: 0.1 },
);
record('pearl', { pitch: 86, length: 0.09, volume: 0.13 });
record(
  'sonar',
  ...[0.3, 0.1, 0.04].map((volume, echo) => ({ pitch: 81, at: 0.16 * echo, length: 0.4, wave: 'sine', volume })),
);
record('blast', { ...thud, length: 0.35, volume: 0.6 }, { ...rumble, length: 0.4, volume: 0.3 });
record(
  'dash',
  { pitch: 84, slideTo: 118, length: 0.25, wave: 'noise', volume: 0.22 },
  { pitch: 50, slideTo: 74, length: 0.2, volume: 0.3 },
);
record(
  'hurt',
  { pitch: 52, slideTo: 38, length: 0.3, wave: 'buzz', volume: 0.6 },
  { pitch: 58, length: 0.2, wave: 'metal' },
);
record('upgrade', ...melody([74, 77, 81, 86], 0.06, { length: 0.3, volume: 0.3 }));
record('blip', { pitch: 81, length: 0.08, volume: 0.25 });
record('alarm', ...melody([62, 56, 62, 56], 0.2, { length: 0.3, wave: 'buzz', volume: 0.28 }));
record(
  'roar',
  ...[33, 34.3, 40].map((pitch) => ({ pitch: pitch + 7, slideTo: pitch, length: 1.1, wave: 'buzz', volume: 0.4 })),
);
record(
  'won',
  ...melody([62, 66, 69, 74, 78, 81], 0.12, { length: 0.4, wave: 'reed', volume: 0.25 }),
  ...melody([50, 69, 78, 86], 0.02, { at: 0.8, length: 1.3, volume: 0.25 }),
);
record('lost', ...melody([69, 65, 62, 61, 50], 0.24, { length: 0.7, wave: 'reed', volume: 0.3 }));

/** Records a loop in D minor. A bar is its chord's root, its third, and a tune in eighths, where 0 is a rest. */
function recordMusic(name, sixteenth, bars) {
  const notes = bars.flatMap(([root, third, tune], bar) => {
    const start = 16 * bar * sixteenth;
    const on = (indices, note) => indices.map((index) => ({ ...note, at: start + index * sixteenth }));
    const ripple = Array.from({ length: 16 }, (_, index) => root + 24 + [0, 7, 12, third + 12, 7, third][index % 6]);
    return [
      ...on([0, 4, 8, 12], { ...thud, length: 0.2, volume: 0.42 }),
      ...on(tune ? [4, 12] : [12], { pitch: 112, length: 0.12, wave: 'noise', volume: 0.11 }),
      ...on([2, 6, 10, 14], { pitch: 124, length: 0.04, wave: 'noise', volume: 0.05 }),
      ...on([0, 3, 6, 8, 11, 14], { pitch: root, length: 2.6 * sixteenth, wave: 'buzz', volume: 0.24 }),
      ...melody(ripple, sixteenth, { at: start, length: 0.25, wave: 'sine', volume: 0.065 }),
      ...melody(tune ?? [], 2 * sixteenth, { at: start, length: 0.6, wave: 'reed', volume: 0.14 }).filter(
        ({ pitch }) => pitch,
      ),
    ];
  });
  createSynthesiser(import.meta.url, { rate: 11025, bytes: 1, seconds: 16 * bars.length * sixteenth })(name, ...notes);
}

recordMusic('music', 0.12, [
  [38, 3],
  [38, 3],
  [34, 4],
  [36, 4],
  [38, 3, [74, 0, 0, 69, 74, 76, 77, 0]],
  [41, 4, [77, 0, 76, 0, 72, 0, 69, 0]],
  [34, 4, [70, 0, 0, 74, 77, 0, 74, 0]],
  [36, 4, [76, 0, 0, 72, 67, 0, 0, 0]],
  [43, 3, [79, 0, 0, 77, 74, 0, 70, 74]],
  [38, 3, [77, 0, 0, 76, 74, 0, 69, 0]],
  [34, 4, [70, 74, 77, 0, 81, 0, 77, 0]],
  [33, 4, [76, 0, 73, 0, 69, 0, 0, 0]],
]);
recordMusic('battle', 0.1, [
  [38, 3, [74, 74, 0, 74, 77, 0, 74, 0]],
  [39, 4, [75, 75, 0, 75, 79, 0, 75, 0]],
  [38, 3, [74, 74, 0, 77, 81, 0, 80, 0]],
  [33, 4, [81, 79, 76, 73, 76, 73, 70, 69]],
]);
