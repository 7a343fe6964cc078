import { createSynthesiser, melody } from '../../tools/synthesiser.mjs';

const record = createSynthesiser(import.meta.url);

record('lift', { pitch: 64, slideTo: 71, length: 0.09, wave: 'sine', volume: 0.35 });
record('match', ...melody([72, 79], 0.07, { length: 0.3, volume: 0.35 }));
record('wrong', ...melody([55, 51], 0.11, { length: 0.2, wave: 'reed', volume: 0.3 }));
record('won', ...melody([67, 72, 76, 79, 76, 84], 0.11, { length: 0.6, volume: 0.28 }));
