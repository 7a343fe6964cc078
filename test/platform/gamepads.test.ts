import { expect, onTestFinished, test, vi } from 'vitest';
import { createGamepadPoll } from '../../platform/browser/input/gamepads.js';

/** A HID hat counts eighths of a turn from up, 0 to 7, and a browser scales that range to -1..1. */
const hat = (count) => (2 * count) / 7 - 1;
const withHat = (value, others = {}) => Object.assign([0, 0, 0, 0, 0, 0, 0, 0, 0, value], others);

/** Plugs in a mock pad. `read` changes it, polls it, and returns what the game has been told is held or tilted. */
function plugIn(axes, buttonCount = 12, mapping = '') {
  const buttons = Array.from({ length: buttonCount }, () => ({ pressed: false }));
  const pads = [{ id: 'mock', mapping, axes, buttons }];
  vi.stubGlobal('navigator', { getGamepads: () => pads });
  onTestFinished(() => vi.unstubAllGlobals());
  const sent = [];
  const poll = createGamepadPoll({ send: (input) => sent.push(input) }, expect.unreachable);
  const held = () => {
    const latest = new Map(sent.map(({ name, down, value }) => [name.replace('Gamepad', ''), down ?? value]));
    const active = [...latest].filter(([, state]) => state);
    return active
      .map(([name, state]) => (state === true ? name : `${name}=${state}`))
      .sort()
      .join(' ');
  };
  const read = (moved = {}, pressed = []) => {
    Object.assign(axes, moved);
    for (const [index, button] of buttons.entries()) button.pressed = pressed.includes(index);
    poll();
    return held();
  };
  /** Waits for the code that the first poll of a raw pad loads. */
  const loaded = async () => {
    await import('../../platform/browser/input/raw-gamepads.js');
    await vi.dynamicImportSettled();
  };
  return { pads, sent, read, held, loaded };
}

async function plugInAtRest(...given) {
  const pad = plugIn(...given);
  pad.read();
  await pad.loaded();
  expect(pad.sent).toEqual([]);
  return pad;
}

test.each([
  ['that rests at 8', withHat(hat(8)), 9, hat(8)],
  ['that rests at 15', withHat(hat(15)), 9, hat(15)],
  ['that rests below its range', withHat(hat(-1)), 9, hat(-1)],
  ['that reads 0 until its first report', withHat(0), 9, hat(8)],
  ['on the third axis', [0, 0, hat(8)], 2, hat(8)],
])('a hat %s gives the eight directions', async (_, axes, index, rest) => {
  const { read } = await plugInAtRest(axes);
  const turns = [0, 1, 2, 3, 4, 5, 6, 7].map((count) => read({ [index]: Math.fround(hat(count)) }));
  expect(turns).toEqual(['Up', 'Right Up', 'Right', 'Down Right', 'Down', 'Down Left', 'Left', 'Left Up']);
  expect(read({ [index]: rest })).toBe('');
});

test.each([5, 6, 7, 8])('the last two of %i axes are a D-pad', async (count) => {
  const { read } = await plugInAtRest(Array(count).fill(0));
  const [x, y] = [count - 2, count - 1];
  const moves = [{ [x]: -1 }, { [y]: -1 }, { [x]: 1, [y]: 1 }, { [x]: 0, [y]: 0 }];
  expect(moves.map((move) => read(move))).toEqual(['Left', 'Left Up', 'Down Right', '']);
});

test('a pad with two digital axes has both a D-pad and a left stick, and a joystick has only the stick', async () => {
  expect((await plugInAtRest([0.004, 0.004])).read({ 1: -1 })).toBe('LeftY=-1 Up');
  const { read } = await plugInAtRest([0, 0]);
  expect([read({ 1: -0.5 }), read({ 1: -1 })]).toEqual(['LeftY=-0.5', 'LeftY=-1']);
});

test('triggers on the last two axes are not a D-pad', async () => {
  const { read } = await plugInAtRest([0, 0, 0, 0, -1, -1]);
  expect([-0.5, 0, 1, -1].map((value) => read({ 4: value, 5: value }))).toEqual(['', '', '', '']);
});

test('an axis that rests at an end counts only once it has moved, and again not after it is plugged back in', async () => {
  const { read, pads } = await plugInAtRest([-1, 1, -1, 0]);
  expect([read({ 0: -0.98 }), read({ 0: 0.5 }), read({ 0: -1 })]).toEqual(['', 'LeftX=0.5', 'LeftX=-1']);
  const pad = pads.pop();
  expect(read()).toBe('');
  pads.push(pad);
  expect(read()).toBe('');
});

test("Linux's Xbox layout has its triggers on axes, and its menu buttons early", async () => {
  const { read } = await plugInAtRest([0, 0, -1, 0, 0, -1, 0, 0], 11);
  const buttons = 'A B X Y LeftBumper RightBumper Select Start  LeftStick RightStick'.split(' ');
  expect(buttons.map((_, index) => read({}, [index]))).toEqual(buttons);
  expect(read({ 2: 1, 3: 0.5, 7: 1 })).toBe('Down LeftTrigger RightX=0.5');
  expect(read({ 2: -1, 3: 0, 4: -0.25, 5: 0, 7: 0 })).toBe('RightTrigger RightY=-0.25');
});

test("Linux's PlayStation layout has north before west, and Home before the stick clicks", async () => {
  const { read } = await plugInAtRest([0, 0, -1, 0, 0, -1, 0, 0], 13);
  expect([2, 3, 9, 10, 11, 12].map((index) => read({}, [index]))).toEqual([
    'Y',
    'X',
    'Start',
    '',
    'LeftStick',
    'RightStick',
  ]);
});

test('beside a hat, the right stick is Z and Rz, a trigger does not tilt it, and Home is not Up', async () => {
  const { read } = await plugInAtRest(withHat(hat(8), { 3: -1, 4: -1 }), 14);
  expect(read({ 3: 1 }, [12])).toBe('');
  expect(read({ 2: 0.5, 5: -0.5 })).toBe('RightX=0.5 RightY=-0.5');
});

test('a raw pad with sixteen buttons and no hat keeps its D-pad on the last four', async () => {
  const { read } = await plugInAtRest([0, 0, 0, 0], 16);
  expect(read({ 2: 1, 3: -1 }, [12, 15])).toBe('Right RightX=1 RightY=-1 Up');
});

test('presses that come before the layouts have loaded arrive in order', async () => {
  const { read, sent, loaded } = plugIn(withHat(hat(8)));
  read({}, [0]);
  read({ 9: hat(2) });
  read({ 9: hat(8) });
  await loaded();
  expect(sent.map(({ name, down }) => `${name} ${down}`)).toEqual([
    'GamepadA true',
    'GamepadA false',
    'GamepadRight true',
    'GamepadRight false',
  ]);
});

test('a standard pad is read at once and as it is', () => {
  expect(plugIn([-1, 0, 0, 0], 17, 'standard').read({}, [12])).toBe('LeftX=-1 Up');
});
