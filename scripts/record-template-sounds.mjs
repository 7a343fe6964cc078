// Generates the sounds of the game that `kinora new` creates. Its images need no generator: they are src/art.ts and an SVG file.
import { createSynthesiser, melody } from '../games/tools/synthesiser.mjs';

const record = createSynthesiser(import.meta.url, { into: '../template/public/' });

record('catch', ...melody([79, 86], 0.06, { length: 0.24, volume: 0.4 }));
record(
  'crash',
  { pitch: 100, slideTo: 70, length: 0.4, wave: 'noise', volume: 0.35 },
  { pitch: 48, slideTo: 30, length: 0.5, wave: 'reed' },
);
