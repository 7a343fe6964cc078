import { mkdirSync, writeFileSync } from 'node:fs';

const RATE = 22050;
const ATTACK = 0.004;
const WAVES = {
  sine: (phase) => Math.sin(phase),
  bell: (phase) => 0.7 * Math.sin(phase) + 0.2 * Math.sin(2 * phase) + 0.1 * Math.sin(4.2 * phase),
  reed: (phase) => 0.7 * Math.sin(phase) + 0.23 * Math.sin(3 * phase) + 0.12 * Math.sin(5 * phase),
  metal: (phase) => 0.4 * Math.sin(phase) + 0.35 * Math.sin(2.76 * phase) + 0.25 * Math.sin(5.4 * phase),
};

const hertzOf = (pitch) => 440 * 2 ** ((pitch - 69) / 12);

/** Pitches are MIDI note numbers, and times are in seconds. */
function addNote(samples, { pitch, slideTo = pitch, at = 0, length, wave = 'bell', volume = 0.5 }) {
  let phase = 0;
  for (let index = 0; index < Math.floor(length * RATE); index++) {
    const progress = index / (length * RATE);
    phase += (2 * Math.PI * hertzOf(pitch + (slideTo - pitch) * progress)) / RATE;
    const envelope = Math.min(1, index / (ATTACK * RATE)) * (1 - progress) ** 2;
    samples[Math.floor(at * RATE) + index] += WAVES[wave](phase) * envelope * volume;
  }
}

function toWav(samples) {
  const file = Buffer.alloc(44 + 2 * samples.length);
  file.write('RIFF....WAVEfmt ....................data');
  // The sizes; then plain samples in one channel, their rate, bytes a second, and two bytes or 16 bits a sample.
  const words = { 4: file.length - 8, 16: 16, 20: 0x10001, 24: RATE, 28: 2 * RATE, 32: 0x100002, 40: file.length - 44 };
  for (const [at, word] of Object.entries(words)) file.writeUInt32LE(word, Number(at));
  for (const [index, sample] of samples.entries())
    file.writeInt16LE(Math.round(Math.tanh(sample) * 32767), 44 + 2 * index);
  return file;
}

/** Returns a function that records notes as a WAV file, in the assets/ beside a tool's folder. */
export function createSynthesiser(toolUrl) {
  const folder = new URL('../assets/', toolUrl);
  mkdirSync(folder, { recursive: true });
  return (name, ...notes) => {
    const samples = new Float64Array(Math.ceil(Math.max(...notes.map(({ at = 0, length }) => at + length)) * RATE));
    for (const note of notes) addNote(samples, note);
    writeFileSync(new URL(`${name}.wav`, folder), toWav(samples));
  };
}

/** One note after another, `gap` seconds apart. */
export function melody(pitches, gap, note) {
  return pitches.map((pitch, index) => ({ ...note, pitch, at: (note.at ?? 0) + index * gap }));
}
