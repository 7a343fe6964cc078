import {
  Accessible,
  announce,
  Button,
  defineScene,
  type Entity,
  ease,
  findByName,
  HtmlElement,
  Input,
  Name,
  path,
  playSound,
  readInput,
  type Scene,
  Shadow,
  Shape,
  Transform,
  tween,
  type World,
} from 'kinora';
import { controls, Puzzle } from '../components.js';
import { rememberClosingClick } from '../double-click.js';
import { CREAM, caption, GOLD, NAVY, spawnButton } from '../look.js';
import { puzzle } from './puzzle.js';

/** Slides in a card with the given contents and a button at the bottom. */
function spawnCard(
  world: World,
  y: number,
  [width, height]: readonly number[],
  words: string,
  ...contents: Entity[]
): void {
  const card = world.spawn(Transform({ x: 400, y: world.reducedMotion ? y : y + 40, alpha: 0 }), Input({ controls }));
  const backing = Shape({
    path: path()
      .rect(-width / 2, -height / 2, width, height, 24)
      .fill(CREAM),
  });
  const button = spawnButton(world, words, 0, height / 2 - 46, 220, GOLD);
  world.set(button, Name, { name: 'go' });
  for (const part of [world.spawn(Transform(), backing, Shadow({ blur: 28, offsetY: 8 })), ...contents, button])
    world.setParent(part, card);
  tween(world, card, Transform).to({ y, alpha: 1 }, 0.3, ease.cubicOut);
}

function isDismissed(world: World): boolean {
  const { clicked } = world.get(findByName(world, 'go'), Button);
  if (clicked) rememberClosingClick(world);
  return clicked || readInput(world, controls).pressed('go');
}

export const help: Scene = defineScene({
  name: 'help',
  setup(world) {
    world.spawn(Transform(), Shape({ path: path().rect(0, 0, 800, 600).fill(`${NAVY}c0`) }));
    spawnCard(
      world,
      300,
      [560, 320],
      'Play',
      world.spawn(Transform({ y: -142 }), HtmlElement({ element: '#instructions', anchorX: 0.5 })),
    );
  },
  systems: [(world) => isDismissed(world) && world.scenes.pop()],
});

/** The card covers only the keys, so that the phrase can still be read. */
function defineEnding(name: 'won' | 'lost', heading: string, color: string): Scene {
  return defineScene({
    name,
    setup(world) {
      const { phrase, lives } = world.single(Puzzle);
      const detail =
        name === 'won'
          ? `With ${lives} ${lives === 1 ? 'balloon' : 'balloons'} to spare`
          : `The phrase was “${phrase.toLowerCase()}”`;
      const title = world.spawn(Transform({ y: -62 }), caption(heading, 36, color), Accessible({ role: 'heading' }));
      spawnCard(
        world,
        484,
        [776, 208],
        'Next phrase',
        title,
        world.spawn(Transform({ y: -14 }), caption(detail, 18, NAVY), Accessible({ role: '' })),
      );
      playSound(world, world.assets(puzzle)[name]);
      announce(world, `${heading} ${detail}. Press Enter for the next phrase.`);
    },
    systems: [(world) => isDismissed(world) && world.scenes.switch(puzzle)],
  });
}

export const won = defineEnding('won', 'You got it!', '#14794a');
export const lost = defineEnding('lost', 'Out of balloons!', '#bd3524');
