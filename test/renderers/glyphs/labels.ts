// Each label has a name, how it must be drawn ('glyphs' or 'whole'), its Text, and the rest of its Transform.
// The labels are shown in this order in one game, so the earlier ones have filled the caches for the later ones.

const font = '20px Boxes';
const OUTLINED = { color: 'gold', outlineColor: 'navy', outlineWidth: 3 };

export const LABELS = [
  ['a score', 'glyphs', { text: 'Score 1,234,567' }],
  ['a score of known glyphs', 'glyphs', { text: 'Score 1,345,234' }],
  ['small dark text', 'glyphs', { text: 'Wave 12: 98.7%', font: '11px serif', color: '#102030' }],
  ['kerned italic text', 'glyphs', { text: 'AVATAR Type 7.', font: 'italic 21px serif', color: 'orange' }],
  ['Greek and Cyrillic', 'glyphs', { text: 'Ωμέγα Счёт é 5' }],
  [
    'an outline that reaches the next letter',
    'glyphs',
    { text: '-1408 HP', font: 'bold 24px sans-serif', ...OUTLINED },
  ],
  ['runs', 'glyphs', { runs: ['x', { text: '25', font: '28px serif', ...OUTLINED }, { text: 'k', color: 'red' }] }],
  ['two lines', 'glyphs', { text: 'Lap 3\n1 of 20', lineHeight: 21 }],
  ['letter spacing', 'glyphs', { text: '90210', letterSpacing: 2.5 }],
  ['a position between pixels', 'glyphs', { text: 'Score 120' }, { x: 10.4, y: 40.7 }],
  ['a scale', 'glyphs', { text: 'Hit 365' }, { scaleX: 1.5, scaleY: 1.25 }],
  ['a fade', 'glyphs', { text: '+250' }, { alpha: 0.6 }],
  ['a translucent colour', 'glyphs', { text: '+250', color: '#ff000099' }],
  ['a faded outline', 'whole', { text: '+250', ...OUTLINED }, { alpha: 0.6 }],
  ['a translucent outline', 'whole', { text: '+250', ...OUTLINED, outlineColor: '#00008099' }],
  ['faded letters that are spaced to overlap', 'whole', { text: '8080', letterSpacing: -5 }, { alpha: 0.6 }],
  ['letters that overlap', 'glyphs', { text: 'fo', font }],
  ['faded letters that overlap', 'whole', { text: 'fo', font }, { alpha: 0.6 }],
  ['the same letters faded, in the order that does not overlap', 'glyphs', { text: 'of', font }, { alpha: 0.6 }],
  ['a space that has ink', 'glyphs', { text: 'o o', font }],
  ['kerning', 'glyphs', { text: 'AVAVA', font }],
  ['a ligature as wide as its characters', 'whole', { text: 'o=>o', font }],
  ['the start of a long ligature', 'glyphs', { text: 'hom', font }],
  ['the end of a long ligature', 'glyphs', { text: 'ome', font }],
  ['a long ligature', 'whole', { text: 'home', font }],
  ['a colon after a digit', 'glyphs', { text: '1:', font }],
  ['a colon before a digit', 'glyphs', { text: ':2', font }],
  ['a contextual alternate between digits', 'whole', { text: '1:2', font }],
  ['a fraction', 'glyphs', { text: '1/3', font }],
  ['another fraction', 'glyphs', { text: '3/2', font }],
  ['the one fraction that is a ligature', 'whole', { text: '1/2', font }],
  ['a colour font', 'whole', { text: 'oco', font, color: 'lime' }],
  ['Arabic', 'whole', { text: 'مرحبا' }],
  ['Hebrew', 'whole', { text: 'שלום' }],
  ['Devanagari', 'whole', { text: 'क्षत्रिय' }],
  ['a combining mark', 'whole', { text: 'e\u0301a\u0308 1' }],
  ['an emoji sequence', 'whole', { text: '👩‍🚀 1' }],
  ['a keycap', 'whole', { text: '1\ufe0f\u20e3' }],
  ['a long text', 'whole', { text: '1234567890'.repeat(4), font: '8px serif' }],
  ['large text', 'whole', { text: 'o', font: '140px Boxes' }],
];

/** These are filtered after they are rasterised, so they are compared with the same text drawn whole. */
export const TRANSFORMED_LABELS = [
  ['rotated', { text: 'Hit 365', ...OUTLINED }, { rotation: 0.2 }],
  ['rotated and faded', { text: '365' }, { rotation: -0.3, alpha: 0.6 }],
  ['turned by a quarter', { text: '36' }, { rotation: Math.PI / 2, y: 10 }],
  ['scaled between two steps', { text: 'Hit 365', color: 'lime' }, { scaleX: 1.3, scaleY: 1.3, x: 10.3 }],
  ['mirrored', { text: 'Hit 365' }, { scaleX: -1, x: 100 }],
  ['centred', { text: 'Hit 3651', align: 'center', baseline: 'middle' }, { x: 80 }],
  ['wrapped', { text: 'Hit 365 times ', wrapWidth: 70, align: 'right' }, { x: 100, y: 30 }],
  ['shorter than its wrap width', { text: 'Hit 365 ', wrapWidth: 170, align: 'right' }, { x: 100 }],
];
