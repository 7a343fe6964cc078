import { mkdirSync, writeFileSync } from 'node:fs';

const RATE = 22050;
const ATTACK = 0.004;
const WAVES = {
  sine: (phase) => Math.sin(phase),
  bell: (phase) => 0.7 * Math.sin(phase) + 0.2 * Math.sin(2 * phase) + 0.1 * Math.sin(4.2 * phase),
  reed: (phase) => 0.7 * Math.sin(phase) + 0.23 * Math.sin(3 * phase) + 0.12 * Math.sin(5 * phase),
  metal: (phase) => 0.4 * Math.sin(phase) + 0.35 * Math.sin(2.76 * phase) + 0.25 * Math.sin(5.4 * phase),
  buzz: (phase) =>
    [1, 2, 3, 4, 5, 6, 7, 8, 9].reduce((sum, partial) => sum + Math.sin(partial * phase) / partial, 0) / 2,
  // A new level for each cycle of the phase, so a higher pitch is a brighter hiss.
  noise: (phase) => (43758.5453 * Math.sin(12.9898 * Math.floor(phase / (2 * Math.PI)))) % 1,
};

const hertzOf = (pitch) => 440 * 2 ** ((pitch - 69) / 12);

/** Pitches are MIDI note numbers, and times are in seconds. A note that runs past the end wraps around to the start. */
function addNote(samples, rate, { pitch, slideTo = pitch, at = 0, length, wave = 'bell', volume = 0.5, held = false }) {
  let phase = 0;
  for (let index = 0; index < Math.floor(length * rate); index++) {
    const progress = index / (length * rate);
    phase += (2 * Math.PI * hertzOf(pitch + (slideTo - pitch) * progress)) / rate;
    const envelope = held ? 1 : Math.min(1, index / (ATTACK * rate)) * (1 - progress) ** 2;
    samples[(Math.floor(at * rate) + index) % samples.length] += WAVES[wave](phase) * envelope * volume;
  }
}

export const lengthOf = (notes) => Math.max(...notes.map(({ at = 0, length }) => at + length));

function toWav(samples, rate, bytes) {
  const size = bytes * samples.length;
  const file = Buffer.alloc(44 + size + (size % 2));
  file.write('RIFF....WAVEfmt ....................data');
  // The sizes, then PCM format, one channel, the sample rate, bytes per second, and the bytes and bits of a sample.
  const words = { 4: file.length - 8, 16: 16, 20: 0x10001, 24: rate, 28: bytes * rate, 32: bytes * 0x80001, 40: size };
  for (const [at, word] of Object.entries(words)) file.writeUInt32LE(word, Number(at));
  for (const [index, sample] of samples.entries()) {
    if (bytes === 1) file[44 + index] = 128 + Math.round(Math.tanh(sample) * 127);
    else file.writeInt16LE(Math.round(Math.tanh(sample) * 32767), 44 + 2 * index);
  }
  return file;
}

/**
 * Returns a function that writes notes as a WAV file in the folder `into`, relative to a tool. `seconds` makes a loop.
 */
export function createSynthesiser(toolUrl, { rate = RATE, seconds, bytes = 2, into = '../assets/' } = {}) {
  const folder = new URL(into, toolUrl);
  mkdirSync(folder, { recursive: true });
  return (name, ...notes) => {
    const samples = new Float64Array(Math.ceil((seconds ?? lengthOf(notes)) * rate));
    for (const note of notes) addNote(samples, rate, note);
    writeFileSync(new URL(`${name}.wav`, folder), toWav(samples, rate, bytes));
  };
}

/** One note after another, `gap` seconds apart. */
export function melody(pitches, gap, note) {
  return pitches.map((pitch, index) => ({ ...note, pitch, at: (note.at ?? 0) + index * gap }));
}
