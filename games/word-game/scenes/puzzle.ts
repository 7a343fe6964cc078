import { Accessible, Button, defineScene, Input, Name, path, Shape, Transform, type World } from 'kinora';
import { spawnBalloons } from '../balloons.js';
import { controls, Key, LIVES, Puzzle, Tile } from '../components.js';
import { CREAM, caption, GOLD, MIST, NAVY, spawnButton } from '../look.js';
import { PHRASES } from '../phrases.js';
import { guessLetters, spellOut } from '../systems/guess-letters.js';
import { help } from './dialogs.js';

const PHRASE_X = 500;
const KEY_ROWS = ['ABCDEFGHI', 'JKLMNOPQR', 'STUVWXYZ'];

function spawnPhrase(world: World, rows: readonly string[]): void {
  const phrase = world.spawn(
    Transform({ x: PHRASE_X, y: 212 }),
    Name({ name: 'phrase' }),
    Accessible({ label: `The phrase: ${spellOut(world)}` }),
  );
  const blank = Shape({ path: path().rect(-20, -27, 40, 54, 8).fill('white'), tint: '#2f6088' });
  for (const [row, text] of rows.entries()) {
    for (const [column, letter] of [...text].entries()) {
      if (letter === ' ') continue;
      const transform = Transform({ x: 45 * (column - (text.length - 1) / 2), y: 68 * row });
      world.setParent(world.spawn(transform, blank, caption('', 30, NAVY), Tile({ letter })), phrase);
    }
  }
}

function spawnKeys(world: World): void {
  world.spawn(Transform(), Shape({ path: path().rect(12, 380, 776, 208, 24).fill('#0c2236') }));
  for (const [row, letters] of KEY_ROWS.entries()) {
    for (const [column, letter] of [...letters].entries()) {
      world.add(
        spawnButton(world, letter, 400 + 80 * (column - (letters.length - 1) / 2), 421 + 62 * row, 70),
        Key({ letter }),
      );
    }
  }
}

export const puzzle = defineScene({
  name: 'puzzle',
  assets: { right: 'assets/right.wav', pop: 'assets/pop.wav', won: 'assets/won.wav', lost: 'assets/lost.wav' },
  setup(world): void {
    const state = world.single(Puzzle);
    // Seven shares no factor with the number of phrases, so all are seen before any comes again.
    const index = state.played === 0 ? Math.floor(world.random(0, PHRASES.length)) : (state.index + 7) % PHRASES.length;
    const [hint, rows] = PHRASES[index];
    Object.assign(state, { index, phrase: rows.replace('/', ' '), guessed: '', lives: LIVES });

    world.spawn(Transform({ x: PHRASE_X, y: 48 }), caption('Word Game', 38, CREAM), Input({ controls }));
    world.spawn(
      Transform({ x: PHRASE_X, y: 138 }),
      caption(`Hint: ${hint.toLowerCase()}`, 22, GOLD),
      Accessible({ role: '' }),
    );
    if (state.played > 0)
      world.spawn(Transform({ x: PHRASE_X, y: 88 }), caption(`Solved ${state.solved} of ${state.played}`, 16, MIST));
    spawnPhrase(world, rows.split('/'));
    spawnBalloons(world);
    spawnKeys(world);
    world.set(spawnButton(world, '?', 752, 48, 52), Button, { label: 'How to play' });
    if (state.played++ === 0) world.scenes.push(help);
  },
  systems: [guessLetters],
});
