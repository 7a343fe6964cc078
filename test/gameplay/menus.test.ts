// Muting, records and stray presses, on the screens around each game.
import { Button, busOf, findByName, SoundBus, Sprite, Text, Transform } from 'kinora';
import { describe, expect, test } from 'vitest';
import { Speaker as PaddleSpeaker, Progress } from '../../games/paddle/components.js';
import { lost, won } from '../../games/paddle/scenes/endings.js';
import { Speaker as FoxglowSpeaker } from '../../games/platformer/components.js';
import { ending } from '../../games/platformer/scenes/ending.js';
import { Gear, Run, Sub, subOf } from '../../games/swarm/components.js';
import { UPGRADES } from '../../games/swarm/upgrades.js';
import { Puzzle, Tile } from '../../games/word-game/components.js';
import { optionsOf } from '../support/games.js';
import { start } from '../support/headless.js';

async function visit(name, storage = new Map()) {
  const { game, world } = await start({ ...optionsOf(name), storage });
  const step = async (count = 1) => {
    game.step(count);
    await game.ready();
  };
  const press = async (...buttons) => {
    for (const button of buttons) {
      game.input.press(button);
      await step();
    }
  };
  return {
    game,
    world,
    step,
    press,
    click(x, y) {
      game.input.point(x, y);
      return press('Pointer');
    },
    show(scene) {
      world.scenes.switch(scene);
      return step();
    },
    scene: () => world.scenes.current.name,
    texts: () => world.query(Text).map((text) => world.get(text, Text).text),
    isMuted: () => world.get(busOf(world, 'master'), SoundBus).muted,
  };
}

const SPEAKERS = { paddle: [PaddleSpeaker, 716, 30], platformer: [FoxglowSpeaker, 370, 12] };

test.each([
  ['paddle', 'title', () => {}],
  ['paddle', 'play', (player) => player.press('Enter')],
  ['paddle', 'paused', (player) => player.press('Enter', 'KeyP')],
  ['paddle', 'won', (player) => player.show(won)],
  ['paddle', 'lost', (player) => player.show(lost)],
  ['platformer', 'title', () => {}],
  ['platformer', 'play', (player) => player.press('Enter')],
  ['platformer', 'paused', (player) => player.press('Enter', 'KeyP')],
  ['platformer', 'ending', (player) => player.show(ending)],
])('in %s, on the screen "%s", M and the speaker only mute, and the next visit is muted', async (name, scene, go) => {
  const storage = new Map();
  const player = await visit(name, storage);
  const { world } = player;
  const [Speaker, x, y] = SPEAKERS[name];
  const icons = () => [...new Set(world.query(Speaker).map((speaker) => world.get(speaker, Sprite).texture.key))];
  await go(player);
  const loud = icons();
  await player.press('KeyM');
  expect([player.scene(), player.isMuted(), icons().length]).toEqual([scene, true, 1]);
  expect(icons()).not.toEqual(loud);
  // An ending takes a tap as "go on" only after a second.
  await player.step(70);
  await player.click(x, y);
  expect([player.scene(), player.isMuted(), icons()]).toEqual([scene, false, loud]);
  await player.click(x, y);
  expect((await visit(name, storage)).isMuted()).toBe(true);
});

test("Paddle's best score outlasts the visit, however the game ends", async () => {
  const storage = new Map();
  for (const [score, end, best] of [
    [120, (player) => player.show(lost), 120],
    [340, (player) => player.press('KeyP', 'KeyQ'), 340],
    [50, (player) => player.press('KeyP', 'KeyQ'), 340],
    [900, (player) => player.show(won), 900],
  ]) {
    const player = await visit('paddle', storage);
    await player.press('Enter');
    player.world.single(Progress).score = score;
    await end(player);
    expect((await visit('paddle', storage)).texts()).toContain(`Best score ${best}`);
  }
});

describe('Swarm', () => {
  async function dive(storage) {
    const player = await visit('swarm', storage);
    await player.step(30);
    await player.press('Enter');
    return { ...player, sub: subOf(player.world) };
  }

  test('giving up keeps a record score, and leaves a better one alone', async () => {
    const storage = new Map();
    for (const score of [4200, 7]) {
      const { world, sub, step, press, scene } = await dive(storage);
      world.set(sub, Run, { score });
      await press('KeyP');
      await step(30);
      await press('Digit2');
      expect(scene()).toBe('title');
      expect((await visit('swarm', storage)).texts()).toContain('Best score 4,200');
    }
  });

  test.each(['Space', 'GamepadA'])('a dash by %s takes no upgrade in the first second of the menu', async (button) => {
    const { world, sub, step, press, scene } = await dive();
    world.set(sub, Run, { pearls: 10 });
    await step();
    for (let presses = 0; presses < 11; presses++) {
      await step(4);
      await press(button);
    }
    expect(scene()).toBe('level up');
    await step(10);
    await press(button);
    expect(scene()).toBe('play');
  });

  test.each([
    [7, 'Refit: Mend the hull and add a heart'],
    [8, 'Refit: Mend the hull'],
  ])('with %i hearts, the offer is "%s"', async (mostHull, offer) => {
    const { world, sub, step, press } = await dive();
    for (const [name, { maxLevel }] of Object.entries(UPGRADES))
      if (name !== 'hull') world.set(sub, Gear, { [name]: maxLevel });
    world.set(sub, Sub, { hull: 2, mostHull });
    world.set(sub, Run, { pearls: 10 });
    await step();
    expect(world.query(Button).map((button) => world.get(button, Button).label)).toContain(offer);
    await step(30);
    await press('Enter');
    expect(world.get(sub, Sub)).toMatchObject({ hull: 8, mostHull: 8 });
  });
});

describe('Word Game', () => {
  /** The Play button covers the key E here. */
  const PLAY = [400, 420];

  test('a double click on Play or on Next phrase guesses nothing, and a later click there does', async () => {
    const { game, world, step, click, scene } = await visit('word-game');
    for (const [point, letter] of [
      [PLAY, 'E'],
      [[440, 545], 'W'],
    ]) {
      await step(90);
      await click(...point);
      await step(12);
      await click(point[0] + 2, point[1]);
      expect([scene(), world.single(Puzzle).guessed]).toEqual(['puzzle', '']);
      await step(30);
      await click(...point);
      expect(world.single(Puzzle).guessed).toBe(letter);
      game.input.send({ type: 'typed', text: world.single(Puzzle).phrase });
    }
  });

  test('a quick click on another letter counts, and so does the next click anywhere', async () => {
    const { world, step, click } = await visit('word-game');
    await step(30);
    await click(...PLAY);
    const { x, y } = world.get(findByName(world, 'F'), Transform);
    await click(x, y);
    await click(...PLAY);
    expect(world.single(Puzzle).guessed).toBe('FE');
  });

  test.each([
    ['zb', 'won'],
    ['bz', 'lost'],
  ])('with one life and only Z missing, typing "%s" within one step is %s', async (typed, outcome) => {
    const { game, world, step, press, scene } = await visit('word-game');
    await press('Enter');
    const { phrase } = world.single(Puzzle);
    // The first tile becomes the only Z, and every other letter of the phrase is known.
    const wrong = [...'BCDFGJKQ'].find((letter) => !phrase.includes(letter));
    world.set(world.query(Tile)[0], Tile, { letter: 'Z' });
    Object.assign(world.single(Puzzle), {
      phrase: `Z${phrase.slice(1)}`,
      guessed: phrase.replaceAll('Z', ''),
      lives: 1,
    });
    for (const text of typed.replace('b', wrong)) game.input.send({ type: 'typed', text });
    await step(70);
    expect(scene()).toBe(outcome);
  });
});
