import { createSynthesiser, melody } from '../../tools/synthesiser.mjs';

const record = createSynthesiser(import.meta.url);

// Three falling phrases, on A minor, F and G. The chime resolves them to C.
const falling = (pitches, wave) => melody(pitches, 0.3, { length: 0.9, wave, volume: 0.24 });
const root = (pitch) => ({ pitch, length: 2.6, wave: 'sine', volume: 0.16 });

record('monarch', root(57), ...falling([88, 84, 81, 84, 76, 72, 69], 'bell'));
record('morpho', root(53), ...falling([89, 84, 81, 77, 81, 72, 77], 'sine'));
record('rose', root(55), ...falling([91, 86, 83, 86, 79, 74, 71], 'bell'));
record('chime', root(60), ...melody([72, 79, 84, 88, 91, 96], 0.07, { length: 2.2, wave: 'metal', volume: 0.16 }));
