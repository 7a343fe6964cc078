import {
  Accessible,
  after,
  announce,
  Button,
  type Entity,
  ease,
  findByName,
  playSound,
  readInput,
  Shape,
  Text,
  Transform,
  tween,
  type World,
} from 'kinora';
import { popBalloon } from '../balloons.js';
import { controls, Key, Puzzle, Tile } from '../components.js';
import { isRepeatedClick } from '../double-click.js';
import { CORAL, CREAM, GREEN } from '../look.js';
import { help, lost, won } from '../scenes/dialogs.js';
import { puzzle } from '../scenes/puzzle.js';

/** The phrase as a screen reader should say it. */
export function spellOut(world: World): string {
  const { phrase, guessed } = world.single(Puzzle);
  const spell = (word: string): string =>
    [...word].map((letter) => (guessed.includes(letter) ? letter : 'blank')).join(' ');
  return phrase.split(' ').map(spell).join('; ');
}

function isOver(world: World): boolean {
  const { phrase, guessed, lives } = world.single(Puzzle);
  return lives === 0 || [...phrase].every((letter) => letter === ' ' || guessed.includes(letter));
}

function reveal(world: World, tile: Entity, tint: string): void {
  world.set(tile, Text, { text: world.get(tile, Tile).letter });
  world.set(tile, Shape, { tint });
  world.set(tile, Transform, { scaleY: 0 });
  tween(world, tile, Transform).to({ scaleY: 1 }, world.reducedMotion ? 0 : 0.3, ease.backOut);
}

function finish(world: World): void {
  const state = world.single(Puzzle);
  if (state.lives > 0) state.solved++;
  else for (const tile of world.query(Tile)) if (world.get(tile, Text).text === '') reveal(world, tile, CORAL);
  after(world, 0.9, () => world.scenes.push(state.lives > 0 ? won : lost));
}

function guess(world: World, key: Entity): void {
  const state = world.single(Puzzle);
  const { letter } = world.get(key, Key);
  if (isOver(world)) return;
  if (state.guessed.includes(letter)) {
    announce(world, `You have tried ${letter} already.`);
    return;
  }
  state.guessed += letter;
  const tiles = world.query(Tile).filter((tile) => world.get(tile, Tile).letter === letter);
  const isRight = tiles.length > 0;
  world.set(key, Button, {
    disabled: true,
    label: `${letter}, ${isRight ? 'right' : 'wrong'}`,
    looks: { up: isRight ? GREEN : '#3d5f7c' },
  });
  playSound(world, world.assets(puzzle)[isRight ? 'right' : 'pop']);
  for (const tile of tiles) reveal(world, tile, CREAM);
  world.set(findByName(world, 'phrase'), Accessible, { label: `The phrase: ${spellOut(world)}` });
  if (!isRight) {
    state.lives--;
    popBalloon(world);
  }
  announce(world, isRight ? `Yes. ${spellOut(world)}` : `No ${letter}. ${state.lives} left.`);
  if (isOver(world)) finish(world);
}

export function guessLetters(world: World): void {
  const typed = readInput(world, controls).typed.toUpperCase();
  const { letter } = world.columns(Key);
  const { clicked } = world.columns(Button);
  const keys = world.query(Key);
  // The order matters, because the puzzle may end at any letter.
  for (const character of typed) for (const key of keys) if (letter[key] === character) guess(world, key);
  if (!isRepeatedClick(world)) for (const key of keys) if (clicked[key]) guess(world, key);
  if ((typed.includes('?') || clicked[findByName(world, '?')]) && !isOver(world)) world.scenes.push(help);
}
