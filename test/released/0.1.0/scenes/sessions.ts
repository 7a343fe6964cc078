// The recorded sessions: each has a game's options, and a function that plays the game through its input alone.
import { type BaseGame, findByName } from 'kinora';
import { Stage } from '../games/platformer/components.js';
import { title } from '../games/platformer/scenes/title.js';
import { VIEW } from '../games/platformer/screen/widgets.js';
import { everySubject } from './every-subject.js';
import { lateButton, SPAWN_TICK } from './late-button.js';

/** A way through each level. A move such as `RJ20` gives the keys to hold, or `-` for none, and the number of steps. */
const ROUTES = [
  `R70 RJ10 R40 RJ10 R80 RJ10 R40 RJ10 R80 RJ10 R40 RJ10 R50 RJ10 R150 RJ10 R40 RJ10 R60 RJ10 R40 RJ20 LJ10 -20 RJ10 LJ10
   RJ10 R20 RJ20 R60 RJ10 R60 RJ20 R80`,
  `R10 RJ20 R160 RJ10 R170 RJ20 R30 -20 RJ10 LJ10 L10 R10 RJ10 LJ10 L10 R10 RJ30 -160 RJ30 R70 RJ20 R10 RJ10 -10 R10
   RJ10 R10 -10 RJ10 R100 RJ10 -30 R10 RJ20 LJ10 R10 RJ10 LJ10 L10 R10 RJ10 LJ20 R10 RJ20 LJ10 -10 RJ10 -50 RJ30 R60
   RJ10 R140`,
  `R50 RJ10 R40 RJ10 R60 RJ10 R10 RJ10 R30 RJ20 R70 RJ30 R50 RJ10 R10 -10 RJ10 -20 RJ30 R70 RJ10 R70 RJ10 R120 RJ10
   R40 RJ10 R20 RJ10 R50 RJ10 R10 LJ10 RJ10 -20 RJ10 LJ20 R10 -30 RJ10 LJ10 -10 RJ10 LJ20 R20 RJ30 R10 RJ30 R70`,
];
const KEYS = { L: 'ArrowLeft', R: 'ArrowRight', J: 'Space' };

function move(game: BaseGame, moves: string): void {
  for (const [, letters, steps] of moves.matchAll(/([LRJ]+|-)(\d+)/g)) {
    for (const [letter, key] of Object.entries(KEYS)) game.input[letters.includes(letter) ? 'hold' : 'release'](key);
    game.step(Number(steps));
  }
}

function press(game: BaseGame, button: string, steps = 2): void {
  game.input.press(button);
  game.step(steps);
}

function point(game: BaseGame, x: number, y: number): void {
  game.input.point(x, y);
  game.step(2);
}

function click(game: BaseGame, x: number, y: number): void {
  point(game, x, y);
  game.input.hold('Pointer');
  game.step(2);
  game.input.release('Pointer');
  game.step(2);
}

function drag(game: BaseGame, x: number, y: number): void {
  point(game, x, y);
  game.input.hold('Pointer');
  for (let step = 0; step < 8; step++) point(game, x + 5 * step, y + 3 * step);
  game.input.release('Pointer');
  game.step(2);
}

/** Mutes the game, pauses and gives up by its buttons, and then plays all three levels to the ending. */
function playFoxglow(game: BaseGame): void {
  game.step(20);
  click(game, VIEW.width - 14, 14);
  press(game, 'Enter', 30);
  click(game, VIEW.width - 40, 14);
  click(game, VIEW.width / 2, 112);
  press(game, 'KeyP', 10);
  click(game, VIEW.width / 2, 142);
  press(game, 'Enter', 1);
  for (const route of ROUTES) {
    move(game, `${route} -1`);
    const fox = game.world.handle(game.world.single(Stage).fox);
    for (let steps = 0; fox.entity && steps < 120; steps++) game.step();
  }
  game.step(120);
}

function playEverySubject(game: BaseGame): void {
  const { input } = game;
  move(game, '-30 R25 RJ10 R20 -30');
  click(game, 100, 40);
  click(game, 102, 41);
  input.send({ type: 'wheel', deltaX: 1, deltaY: 30 });
  input.send({ type: 'activate', entity: findByName(game.world, 'save') });
  click(game, 300, 40);
  drag(game, 200, 40);
  drag(game, 400, 40);
  input.send({ type: 'pointer', x: 100, y: 45, pointer: 1, touch: true });
  input.send({ type: 'button', name: 'Pointer', down: true, pointer: 1 });
  game.step(3);
  input.send({ type: 'cancel', pointer: 1 });
  input.send({ type: 'leave' });
  input.send({ type: 'typed', text: 'héllo there' });
  press(game, 'KeyX', 30);
  input.send({ type: 'stick', name: 'GamepadLeftX', value: -0.6, gamepad: 0 });
  input.send({ type: 'button', name: 'GamepadA', down: true, gamepad: 0 });
  game.step(25);
  input.send({ type: 'stick', name: 'GamepadLeftX', value: 0, gamepad: 0 });
  input.send({ type: 'button', name: 'GamepadA', down: false, gamepad: 0 });
  press(game, 'Escape', 25);
  click(game, 400, 300);
  game.resize(640, 480);
  input.send({ type: 'motion', reduced: true });
  input.send({ type: 'set', component: 'Velocity', values: { y: -200 }, entity: findByName(game.world, 'hero') });
  move(game, 'R60 RJ10 R60 L20 -10');
  press(game, 'KeyR', 60);
}

function playLateButton(game: BaseGame): void {
  for (let step = 0; step < 8; step++) point(game, 30 + 5 * step, 50);
  click(game, 50, 50);
  // The pointer rests where the button will appear.
  point(game, 100, 100);
  game.step(SPAWN_TICK + 10 - game.world.tick);
  click(game, 105, 95);
  point(game, 300, 300);
}

export const SESSIONS = {
  foxglow: { options: { scene: title, ...VIEW, seed: 7 }, hashEvery: 5, play: playFoxglow },
  'every-subject': { options: { scene: everySubject, seed: 11 }, hashEvery: 1, play: playEverySubject },
  'late-button': { options: { scene: lateButton }, hashEvery: 1, play: playLateButton },
};
