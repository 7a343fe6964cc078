import { Animation, BitmapText, Camera, getTile, Touching, Transform, Velocity, worldToScreen } from 'kinora';
import { createHeadlessGame } from 'kinora/node';
import { describe, expect, test } from 'vitest';
import { Journey, Records, Stage, Walker } from '../../../games/platformer/components.js';
import { TOP_ROW, VIEW } from '../../../games/platformer/screen/widgets.js';
import { finishJourney, foxOf, OPTIONS, play, startLevel } from './foxglow.js';

const [MEADOW, CAVE] = [0, 1];
const FLOOR = 15 * 16;

const started = new Map();

/** Returns a level at its first step. Each level is loaded only once. */
async function rewound(level) {
  if (!started.has(level)) {
    const game = await startLevel(level);
    started.set(level, { game, start: game.world.snapshot() });
  }
  const { game, start } = started.get(level);
  game.world.restore(start);
  return game;
}

/** Puts the fox at a position, given in cells, and lets it settle. */
async function standAt(column, row = 15, level = MEADOW) {
  const game = await rewound(level);
  game.world.teleport(foxOf(game).entity, 16 * column, 16 * row);
  game.step(2);
  return game;
}

function heightOf(game, script) {
  const floor = foxOf(game).y;
  let top = floor;
  for (const move of script) {
    play(game, `${move}1`);
    top = Math.min(top, foxOf(game).y);
  }
  return floor - top;
}

const riseOf = (game) => -game.world.get(foxOf(game).entity, Velocity).y;
const isStanding = (game) => game.world.get(foxOf(game).entity, Touching).down;
const textsOf = ({ world }) => world.query(BitmapText).map((entity) => world.get(entity, BitmapText).text);
const actorsOf = ({ world }, name) =>
  world.query(Animation).filter((entity) => world.get(entity, Animation).name === name);

describe('jumps are forgiving', () => {
  test('a held jump clears three cells but not four, and a tapped one is half as high at most', async () => {
    const held = heightOf(await standAt(5), 'J'.repeat(40));
    expect([held > 48, held < 64]).toEqual([true, true]);
    expect(heightOf(await standAt(5), `JJ${'-'.repeat(30)}`)).toBeLessThan(held / 2);
  });

  test.each([
    [4, true],
    [8, false],
  ])('%i steps after running off a ledge, a jump counts: %s', async (late, counts) => {
    const game = await standAt(23, 12);
    while (isStanding(game)) play(game, 'R1');
    play(game, `R${late} RJ1`);
    expect(riseOf(game) > 0).toBe(counts);
  });

  test.each([
    [5, true],
    [12, false],
  ])('%i steps before landing, a jump counts: %s', async (early, counts) => {
    const game = await standAt(5, 8);
    const start = game.world.snapshot();
    let steps = 0;
    for (; !isStanding(game); steps++) game.step();
    game.world.restore(start);
    play(game, `-${steps - early} J${early + 2}`);
    expect(riseOf(game) > 0).toBe(counts);
  });

  test('there is no second jump in the air', async () => {
    expect(heightOf(await standAt(5), `${'J'.repeat(20)}-${'J'.repeat(20)}`)).toBeLessThan(64);
  });

  test.each([
    [3, true],
    [7, false],
  ])('a head that is %i px under a corner slips past: %s', async (under, slips) => {
    // The cave's roof steps up at column 4.
    const game = await standAt(4 + (5 - under) / 16, 9, CAVE);
    expect(heightOf(game, 'J'.repeat(30)) > 48 - 14 + 1).toBe(slips);
  });
});

describe('foes', () => {
  async function dropOn(name) {
    const game = await rewound(MEADOW);
    const [foe] = actorsOf(game, name);
    const { x, y } = game.world.get(foe, Transform);
    game.world.teleport(foxOf(game).entity, x - 4, y - 22);
    game.step(14);
    return { game, foe: game.world.handle(foe) };
  }

  test.each(['beetle', 'bat'])('landing on a %s ends it, and bounces the fox', async (name) => {
    const { game, foe } = await dropOn(name);
    expect([foxOf(game).state, riseOf(game) > 0]).toEqual(['playing', true]);
    game.step(80);
    expect(foe.entity).toBe(0);
  });

  test('landing on a burr is a tumble', async () => {
    expect(foxOf((await dropOn('burr')).game).state).toBe('tumbling');
  });

  test('walking into a beetle is a tumble', async () => {
    const game = await standAt(41);
    play(game, 'R25');
    expect(foxOf(game).state).toBe('tumbling');
  });

  test.each([0, 1, 2])('in level %i, walkers never leave their ground', async (level) => {
    const game = await rewound(level);
    const { world } = game;
    for (let second = 0; second < 20; second++) {
      game.step(60);
      for (const foe of world.query(Walker)) {
        const { x, y } = world.get(foe, Transform);
        expect(getTile(world, world.single(Stage).ground, x >> 4, y / 16)?.properties.solid).toBe(true);
      }
    }
  });
});

describe('the way', () => {
  test('spikes send the fox back to the last lantern, with its fireflies and the clock running', async () => {
    const game = await standAt(49.2, 13);
    const { ticks } = game.world.single(Journey);
    play(game, '-20 R10');
    expect(actorsOf(game, 'lit')).toHaveLength(1);
    game.world.single(Journey).fireflies = 3;
    play(game, 'R40 -10');
    expect(foxOf(game).state).toBe('tumbling');
    play(game, '-70');
    expect(foxOf(game)).toMatchObject({ state: 'playing', x: 50.5 * 16, y: FLOOR });
    expect(game.world.single(Journey)).toMatchObject({ tumbles: 1, fireflies: 3, ticks: ticks + 150 });
    expect(game.world.get(game.world.single(Stage).camera, Camera).fade).toBe(0);
  });

  test('a pool sends it back to the start, if it has lit no lantern', async () => {
    const game = await standAt(30.5);
    game.step(100);
    expect([foxOf(game).x, game.world.single(Journey).tumbles]).toEqual([3.5 * 16, 1]);
  });

  test('a cracked block holds for half a second, falls, and grows back', async () => {
    const game = await standAt(22.5, 15, CAVE);
    const block = () => getTile(game.world, game.world.single(Stage).ground, 22, 15)?.type;
    game.step(30);
    expect([block(), foxOf(game).y]).toEqual(['crumbling', FLOOR]);
    game.step(30);
    expect([block(), foxOf(game).state]).toEqual([undefined, 'tumbling']);
    game.step(150);
    expect(block()).toBe('crumbling');
  });

  test('a raft carries the fox over the pool', async () => {
    const game = await standAt(99.5, 14.5);
    game.step(190);
    expect([foxOf(game).state, Math.round(foxOf(game).x / 16 - 99.5)]).toEqual(['playing', 9]);
  });

  test('planks can be jumped through from below, and lead to fireflies', async () => {
    const game = await standAt(124.5);
    play(game, '-1');
    game.world.teleport(foxOf(game).entity, 124.5 * 16, 13 * 16);
    game.world.set(foxOf(game).entity, Velocity, { y: -300 });
    play(game, 'J40 -1');
    expect(foxOf(game).y).toBe(11 * 16);
    const before = game.world.single(Journey).fireflies;
    play(game, 'R8 RJ34 -10 J30 -20 R12 J30');
    expect([game.world.single(Journey).fireflies - before, textsOf(game)]).toEqual([
      2,
      expect.arrayContaining([String(before + 2)]),
    ]);
  });

  test('the fox stays in view at the top of a toadstool’s bounce', async () => {
    const game = await standAt(64.5, 13);
    game.step(12);
    while (riseOf(game) > 0) game.step();
    const { x, y } = foxOf(game);
    expect(FLOOR - y).toBeGreaterThan(9 * 16);
    expect(worldToScreen(game.world, x, y).y).toBeGreaterThan(30);
  });
});

test('a gamepad starts the game, runs as fast as its stick leans, jumps and pauses', async () => {
  const game = await createHeadlessGame(OPTIONS);
  const press = (button) => [game.input.press(button), game.step(2)];
  press('GamepadA');
  game.input.send({ type: 'stick', gamepad: 0, name: 'GamepadLeftX', value: 0.6 });
  game.step(20);
  expect(game.world.get(foxOf(game).entity, Velocity).x).toBeCloseTo((120 * (0.6 - 0.2)) / 0.8);
  press('GamepadA');
  expect(riseOf(game)).toBeGreaterThan(0);
  press('GamepadStart');
  const [position, { ticks }] = [foxOf(game), game.world.single(Journey)];
  game.step(30);
  expect([foxOf(game), game.world.single(Journey).ticks]).toEqual([position, ticks]);
  press('GamepadSelect');
  expect(textsOf(game)).toContain('Press Space or tap to play');
});

test('the key and the button at once pause once, and at once go on', async () => {
  const game = await startLevel(MEADOW);
  const { name } = game.world.scenes.current;
  const scenes = [
    [VIEW.width - 40, TOP_ROW],
    [VIEW.width / 2, 112],
  ].map(([x, y]) => {
    game.input.point(x, y);
    for (const button of ['Pointer', 'KeyP']) game.input.press(button);
    game.step(2);
    return [game.world.scenes.current.name, game.world.scenes.depth];
  });
  expect(scenes).toEqual([
    ['paused', 2],
    [name, 1],
  ]);
});

describe('the best time', () => {
  const stored = (values) => new Map([[Records.key, JSON.stringify({ format: 1, values })]]);

  test('a scripted run finishes all three levels, and its time is on the title at the next visit', async () => {
    const storage = new Map();
    const game = await createHeadlessGame({ ...OPTIONS, storage });
    finishJourney(game);
    const { level, ticks, tumbles } = game.world.single(Journey);
    expect([level, tumbles]).toEqual([2, 0]);
    const clock = `1:${(ticks / 60 - 60).toFixed(2).padStart(5, '0')}`;
    expect(textsOf(game)).toEqual(expect.arrayContaining(['Home at last!', clock, 'A new best time']));
    expect(textsOf(await createHeadlessGame({ ...OPTIONS, storage }))).toContain(`Best time ${clock}`);
  });

  test('a slower run leaves it standing', async () => {
    const storage = stored({ bestTime: 59.5 });
    const game = await createHeadlessGame({ ...OPTIONS, storage });
    finishJourney(game);
    expect(textsOf(game)).toContain('Best time 0:59.50');
    expect(JSON.parse(storage.get(Records.key)).values.bestTime).toBe(59.5);
  });
});
