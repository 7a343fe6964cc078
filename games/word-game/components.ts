import { defineComponent, defineControls, string, u8, u32 } from 'kinora';

export const controls = defineControls({ actions: { go: ['Enter', 'NumpadEnter', 'Escape'] }, typing: true });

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
export const Key = defineComponent('Key', { letter: string() });
export const Tile = defineComponent('Tile', { letter: string() });
export const Balloon = defineComponent('Balloon');
