import { defineComponent, defineControls, f32, f64, string, u8, u32 } from 'kinora';

export const controls = defineControls({
  actions: { go: ['Enter', 'NumpadEnter', 'Escape'], tap: ['Pointer'] },
  typing: true,
});

export const LIVES = 5;

/** `index` is an index into `PHRASES`. */
export const Puzzle = defineComponent('Puzzle', {
  index: u8(),
  phrase: string(),
  guessed: string(),
  lives: u8(),
  played: u32(),
  solved: u32(),
});
/** Where the click that closed a dialog was, and the tick until which another click there is part of a double click. */
export const ClosingClick = defineComponent('ClosingClick', { x: f32(), y: f32(), untilTick: f64() });
export const Key = defineComponent('Key', { letter: string() });
export const Tile = defineComponent('Tile', { letter: string() });
export const Balloon = defineComponent('Balloon');
