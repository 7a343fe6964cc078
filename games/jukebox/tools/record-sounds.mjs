import { writeFileSync } from 'node:fs';
import { createSynthesiser, lengthOf, melody } from '../../tools/synthesiser.mjs';

const kick = { pitch: 52, slideTo: 24, length: 0.24, wave: 'sine', volume: 1 };
const hiss = { pitch: 124, wave: 'noise' };
/** The pitch that has a whole number of cycles in 0.4 s, and can therefore loop without a click. */
const pitchOfTurns = (turns) => 69 + 12 * Math.log2(turns / 0.4 / 440);

const EFFECTS = {
  kick: [kick, { ...hiss, pitch: 100, length: 0.02, volume: 0.25 }],
  snare: [
    { ...hiss, length: 0.2, volume: 0.45 },
    { pitch: 57, slideTo: 50, length: 0.12, wave: 'sine' },
  ],
  hat: [{ ...hiss, pitch: 136, length: 0.08, volume: 0.3 }],
  clap: [0, 0.012, 0.026].map((at) => ({ ...hiss, pitch: 112, at, length: at > 0.02 ? 0.16 : 0.02, volume: 0.45 })),
  tom: [{ pitch: 57, slideTo: 45, length: 0.3, wave: 'sine', volume: 0.7 }],
  zap: [{ pitch: 93, slideTo: 45, length: 0.24, wave: 'reed', volume: 0.35 }],
  coin: [
    { pitch: 83, length: 0.1, wave: 'reed', volume: 0.25 },
    { pitch: 88, at: 0.07, length: 0.3, wave: 'reed', volume: 0.25 },
  ],
  chord: melody([57, 64, 69, 72], 0.015, { length: 0.45, wave: 'buzz', volume: 0.2 }),
  chime: [{ pitch: 81, length: 2, volume: 0.3 }],
  bee: [72, 74].map((turns, low) => ({
    pitch: pitchOfTurns(turns),
    length: 0.4,
    wave: 'buzz',
    held: true,
    volume: low ? 0.08 : 0.25,
  })),
};

// All the effects in one file, with a sprite map in howler's format, which counts milliseconds.
const [sprite, notes] = [{}, []];
let start = 0;
for (const [name, own] of Object.entries(EFFECTS)) {
  sprite[name] = [start, Math.round(1000 * lengthOf(own)), name === 'bee'];
  notes.push(...own.map((note) => ({ ...note, at: start / 1000 + (note.at ?? 0) })));
  start = 20 * Math.ceil((start + sprite[name][1] + 20) / 20);
}
createSynthesiser(import.meta.url)('effects', ...notes);
const lines = Object.entries(sprite).map(([name, times]) => `    "${name}": [${times.join(', ')}]`);
const map = `{\n  "src": ["effects.wav"],\n  "sprite": {\n${lines.join(',\n')}\n  }\n}\n`;
writeFileSync(new URL('../assets/effects.json', import.meta.url), map);

// Four bars of A minor, F, C and G.
const EIGHTH = 0.25;
const BARS = [
  [45, [69, 72, 76, 72, 79, 76, 72, 76]],
  [41, [69, 72, 77, 72, 76, 72, 69, 72]],
  [48, [67, 72, 76, 72, 79, 76, 72, 76]],
  [43, [67, 71, 74, 71, 79, 74, 71, 74]],
];
const music = BARS.flatMap(([root, tune], bar) => {
  const on = (eighths, note) => eighths.map((eighth) => ({ ...note, at: (8 * bar + eighth) * EIGHTH }));
  return [
    ...melody(tune, EIGHTH, { at: 8 * bar * EIGHTH, length: 0.7, volume: 0.13 }),
    ...on([0, 3, 6], { pitch: root, length: 0.7, wave: 'reed', volume: 0.26 }),
    ...on([0, 4], { ...kick, volume: 0.4 }),
    ...on([2, 6], { ...hiss, length: 0.09, volume: 0.07 }),
  ];
});
createSynthesiser(import.meta.url, { rate: 11025, seconds: 8 * BARS.length * EIGHTH })('music', ...music);
