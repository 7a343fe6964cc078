import { createSynthesiser, melody } from '../../tools/synthesiser.mjs';

const record = createSynthesiser(import.meta.url);

record('jump', { pitch: 62, slideTo: 76, length: 0.16, wave: 'reed', volume: 0.3 });
record(
  'land',
  { pitch: 44, slideTo: 34, length: 0.08, wave: 'sine' },
  { pitch: 92, length: 0.05, wave: 'noise', volume: 0.08 },
);
record('catch', ...melody([84, 91], 0.055, { length: 0.22, volume: 0.28 }));
record(
  'stomp',
  { pitch: 58, slideTo: 40, length: 0.1, wave: 'reed' },
  { pitch: 70, slideTo: 82, at: 0.06, length: 0.12, volume: 0.3 },
);
record('spring', { pitch: 45, slideTo: 81, length: 0.32, wave: 'reed', volume: 0.4 });
record('crumble', { pitch: 90, slideTo: 60, length: 0.3, wave: 'noise', volume: 0.25 });
record('ouch', { pitch: 76, slideTo: 43, length: 0.5, wave: 'buzz', volume: 0.35 });
record('kindle', ...melody([72, 79, 84, 88], 0.07, { length: 0.4, volume: 0.25 }));
record(
  'home',
  ...melody([67, 72, 76, 79, 76, 79], 0.11, { length: 0.25, wave: 'reed', volume: 0.25 }),
  ...melody([60, 76, 84], 0.02, { at: 0.7, length: 0.9, volume: 0.25 }),
);

/** A tune is bars of eight quavers, each a pitch, or a dash that holds the last. Each bar has a chord. */
function recordTune(name, { quaver, bars, chords, wave, drums }) {
  const steps = bars.join(' ').split(' ');
  const lead = steps.flatMap((step, index) => {
    const held = [...steps.slice(index + 1), 'end'].findIndex((next) => next !== '-');
    return step === '-'
      ? []
      : { pitch: Number(step), at: index * quaver, length: (held + 1.8) * quaver, wave, volume: 0.2 };
  });
  const backing = steps.flatMap((_, index) => {
    const [chord, beat, at] = [chords[index >> 3], index % 8, index * quaver];
    return [
      { pitch: chord[[0, 1, 2, 1][beat % 4]] + 12, at, length: 2 * quaver, wave: 'sine', volume: 0.09 },
      [0, 3, 4, 6].includes(beat) && {
        pitch: chord[beat === 6 ? 2 : 0],
        at,
        length: 2.5 * quaver,
        wave: 'reed',
        volume: 0.17,
      },
      drums && beat % 4 === 0 && { pitch: 50, slideTo: 28, at, length: 0.12, wave: 'sine', volume: 0.3 },
      drums && beat % 4 === 2 && { pitch: 112, at, length: 0.06, wave: 'noise', volume: 0.06 },
    ].filter(Boolean);
  });
  createSynthesiser(import.meta.url, { rate: 11025, seconds: steps.length * quaver })(name, ...lead, ...backing);
}

const [C, F, G, Am, Dm, Em, E] = [
  [48, 52, 55],
  [41, 45, 48],
  [43, 47, 50],
  [45, 48, 52],
  [50, 53, 57],
  [40, 43, 47],
  [40, 44, 47],
];

recordTune('meadow', {
  quaver: 0.22,
  wave: 'reed',
  drums: true,
  chords: [C, Am, F, G, C, Am, F, G],
  bars: [
    ...['76 - 79 76 72 - 74 76', '81 - - 79 76 - 72 -', '77 76 77 81 79 - 77 76', '74 - - 71 67 - 71 74'],
    ...['76 - 79 76 84 - 83 79', '81 - 76 - 72 74 76 -', '77 - 81 77 72 - 77 76', '74 - 79 - 71 - 74 -'],
  ],
});
recordTune('cave', {
  quaver: 0.27,
  wave: 'bell',
  chords: [Am, Am, F, Em, Dm, Am, F, E],
  bars: [
    ...['69 - - 76 - - 72 71', '72 - 69 - - - 64 -', '65 - - 72 - - 77 76', '71 - - - 67 - 71 -'],
    ...['74 - - 77 - - 81 77', '76 - 72 - 69 - 72 -', '77 - 76 - 72 - 69 -', '68 - - 71 - - 76 -'],
  ],
});
recordTune('peak', {
  quaver: 0.2,
  wave: 'bell',
  drums: true,
  chords: [F, G, Am, Em, F, G, C, C],
  bars: [
    ...['81 - 77 81 84 - 81 -', '83 - 79 83 86 - 83 79', '84 - 83 81 - 76 81 -', '79 - - 76 71 - 76 79'],
    ...['81 - 84 81 77 - 81 84', '86 - 83 - 79 81 83 86', '88 - - 84 79 - 84 -', '76 79 84 - - - 79 -'],
  ],
});
