import { createSynthesiser, melody } from '../../tools/synthesiser.mjs';

const record = createSynthesiser(import.meta.url);

record('right', ...melody([76, 81], 0.06, { length: 0.25, volume: 0.3 }));
record('pop', { pitch: 84, slideTo: 40, length: 0.09, wave: 'metal', volume: 0.7 });
record('won', ...melody([69, 73, 76, 81, 85], 0.1, { length: 0.7, volume: 0.28 }));
record('lost', { pitch: 76, slideTo: 45, length: 0.9, wave: 'sine', volume: 0.4 });
