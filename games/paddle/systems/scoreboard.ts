import { readInput, Sprite, Text, Transform, type World } from 'kinora';
import { library } from '../assets.js';
import { controls, Progress, Scoreboard } from '../components.js';
import { BUTTONS } from '../court.js';
import { caption, DIM, fontOf, PALE } from '../effects.js';
import { LEVELS } from '../levels.js';
import { paused } from '../scenes/paused.js';
import { MAX_LIVES } from './catch-gifts.js';
import { isButtonPressed, spawnSpeaker } from './speaker.js';

export function spawnScoreboard(world: World): void {
  const { heart, pause } = world.assets(library);
  const { level } = world.single(Progress);
  const { y } = BUTTONS;
  const board = world.single(Scoreboard);
  board.score = world.spawn(Transform({ x: 26, y }), Text({ font: fontOf(26), color: PALE, baseline: 'middle' }));
  spawnSpeaker(world);
  board.hearts = world.spawn(Transform({ x: 664, y }));
  for (let index = 0; index < MAX_LIVES; index++) {
    world.setParent(world.spawn(Transform({ x: -26 * index }), Sprite({ texture: heart })), board.hearts);
  }
  world.spawn(Transform({ x: BUTTONS.pauseX, y }), Sprite({ texture: pause }));
  caption(world, `Level ${level + 1} of ${LEVELS.length}  ·  ${LEVELS[level].name}`, y, 16, DIM);
  showProgress(world);
}

export function showProgress(world: World): void {
  const { score, lives } = world.single(Progress);
  const board = world.single(Scoreboard);
  world.columns(Text).text[board.score] = String(score).padStart(5, '0');
  const { alpha } = world.columns(Transform);
  const hearts = world.children(board.hearts);
  for (let index = 0; index < hearts.length; index++) alpha[hearts[index]] = index < lives ? 1 : index < 3 ? 0.18 : 0;
}

export function handlePause(world: World): void {
  if (readInput(world, controls).pressed('pause') || isButtonPressed(world, BUTTONS.pauseX)) world.scenes.push(paused);
}
