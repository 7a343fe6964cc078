import { createSynthesiser, melody } from '../../tools/synthesiser.mjs';

const record = createSynthesiser(import.meta.url);

record('bounce', { pitch: 55, slideTo: 62, length: 0.11, wave: 'reed' });
record('wall', { pitch: 50, slideTo: 48, length: 0.07, wave: 'sine' });
record('break', { pitch: 72, length: 0.22 }, { pitch: 84, length: 0.08, volume: 0.2 });
record('clang', { pitch: 64, length: 0.2, wave: 'metal', volume: 0.4 });
record('gift', ...melody([72, 76, 79, 84], 0.045, { length: 0.16, volume: 0.35 }));
record('miss', { pitch: 60, slideTo: 36, length: 0.55, wave: 'reed' });
record('cleared', ...melody([67, 72, 76, 79, 84], 0.09, { length: 0.4, volume: 0.35 }));
record(
  'won',
  ...melody([72, 76, 79, 84, 79, 84], 0.13, { length: 0.3, wave: 'reed', volume: 0.3 }),
  ...melody([60, 76, 79, 88], 0.02, { at: 0.8, length: 1.1, volume: 0.25 }),
);
record('lost', ...melody([67, 63, 60, 55], 0.22, { length: 0.55, wave: 'reed', volume: 0.35 }));
