import { defineControls, defineScene, Input, readInput } from 'kinora';
import { expect, test } from 'vitest';
import { start } from '../support/headless.js';

const controls = defineControls({
  actions: { jump: ['Space', 'Pointer', 'GamepadA'] },
  axes: { walk: { negative: ['ArrowLeft'], positive: ['ArrowRight'], stick: 'GamepadLeftX' } },
});

/** `log` gets a word for each step: p for pressed, h for held and r for released. */
async function listen() {
  const log = [];
  const record = (world) => {
    const input = readInput(world, controls);
    log.push(['pressed', 'held', 'released'].map((state) => (input[state]('jump') ? state[0] : '')).join(''));
  };
  return { ...(await start({ setup: (world) => world.spawn(Input({ controls })), systems: [record] })), log };
}

test('a press that is over before a step is seen by exactly one step, whatever the frame timing', async () => {
  const { game, log } = await listen();
  game.input.press('Space');
  expect([0, 3, 1].map((steps) => game.advance(steps / 60))).toEqual([0, 3, 1]);
  expect(log).toEqual(['pr', '', '', '']);
});

test('two presses between steps are seen by separate steps', async () => {
  const { game, log } = await listen();
  game.input.press('Space');
  game.input.press('Space');
  game.step(3);
  expect(log).toEqual(['pr', 'pr', '']);
});

test('an action is held until the last of its buttons is up', async () => {
  const { game, log } = await listen();
  for (const [way, button] of [
    ['hold', 'Space'],
    ['hold', 'Space'],
    ['hold', 'Pointer'],
    ['release', 'Space'],
    ['release', 'Pointer'],
  ]) {
    game.input[way](button);
    game.step();
  }
  expect(log).toEqual(['ph', 'h', 'ph', 'h', 'r']);
});

test('an axis sums its keys and its stick, beyond the dead zone', async () => {
  const { game, world } = await listen();
  const after = (input) => {
    game.input.send(input);
    game.step();
    return Number(readInput(world, controls).axis('walk').toFixed(5));
  };
  const stick = (value) => after({ type: 'stick', name: 'GamepadLeftX', value });
  const key = (name) => after({ type: 'button', name, down: true });
  expect([stick(0.15), stick(0.6), key('ArrowRight'), key('ArrowLeft'), stick(-1)]).toEqual([0, 0.5, 1, 0.5, -1]);
});

test('each player reads only their own gamepad', async () => {
  const { game, world } = await start();
  const players = [0, 1].map((gamepad) => world.spawn(Input({ controls, gamepad })));
  game.input.send({ type: 'button', name: 'GamepadA', down: true, gamepad: 1 });
  game.step();
  expect(players.map((player) => readInput(world, controls, player).held('jump'))).toEqual([false, true]);
});

test('a covered scene receives no input', async () => {
  const { game, world } = await listen();
  world.scenes.push(defineScene({}));
  game.step();
  game.input.hold('Space');
  game.step();
  expect(readInput(world, controls, 1).held('jump')).toBe(false);
});

test('the pointer and the viewport reach the world only with a step', async () => {
  const { game, world } = await listen();
  game.input.point(3, 4);
  game.resize(320, 200);
  expect([readInput(world, controls).pointerX, world.viewport.width]).toEqual([0, 800]);
  game.step();
  expect(readInput(world, controls)).toMatchObject({ pointerX: 3, pointerY: 4, pointerMoved: true });
  expect(world.viewport).toEqual({ width: 320, height: 200 });
});

test('input stamped with its ticks repeats a game, after a JSON round trip', async () => {
  const [played, replayed] = [await listen(), await listen()];
  const stamped = [];
  played.game.on('input', (entry) => stamped.push(JSON.parse(JSON.stringify(entry))));
  for (let frame = 0; frame < 40; frame++) {
    played.game.input[frame % 3 ? 'press' : 'hold']('Space');
    played.game.input.point(frame, 1);
    played.game.advance((frame % 4) / 70);
  }
  while (replayed.world.tick < played.world.tick) {
    for (const { tick, input } of stamped) if (tick === replayed.world.tick) replayed.game.input.send(input);
    replayed.game.step();
  }
  expect(played.log).toContain('pr');
  expect([replayed.log, replayed.world.hash()]).toEqual([played.log, played.world.hash()]);
});

test('a misspelt button or action, or a missing Input, is named in the error', async () => {
  const { game, world } = await listen();
  expect(() => defineControls({ actions: { jump: ['space'] } })).toThrow(
    'the action "jump" has a button that is "space"',
  );
  expect(() => game.input.press('a')).toThrow('such as "KeyA"');
  expect(() => readInput(world, controls).held('jmup')).toThrow('no action "jmup". They have jump');
  expect(() => readInput(world, defineControls({}))).toThrow('Spawn Input({ controls })');
});
