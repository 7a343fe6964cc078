import {
  Accessible,
  Animation,
  type Atlas,
  Button,
  defineControls,
  defineScene,
  type Entity,
  Input,
  Name,
  on,
  path,
  playTimeline,
  readInput,
  type Scene,
  Shape,
  Text,
  Transform,
  type World,
  worldToLocal,
} from 'kinora';
import { spawnLandscape } from '../art/landscape.js';
import { Butterfly, Stage } from '../components.js';
import { type DanceSounds, defineDance } from '../dance.js';
import { KINDS } from '../kinds.js';
import { fitStage } from '../systems/fit-stage.js';
import { driftPollen, shedPollen } from '../systems/shed-pollen.js';

const controls = defineControls({ actions: { start: ['Space', 'Enter', 'GamepadA'] } });

function spawnTitle(world: World): Entity {
  const caption = (text: string, font: string, color: string) =>
    Text({ text, font: `${font} Georgia, serif`, color, align: 'center', baseline: 'middle' });
  const title = world.spawn(Transform({ y: -430 }), Name({ name: 'title' }));
  const parts = [
    world.spawn(
      Transform({ y: -66 }),
      caption('Butterflies', 'italic 66px', '#fff4e0'),
      Accessible({ role: 'heading' }),
    ),
    world.spawn(Transform({ y: -10 }), caption('A dance for three, with sound', 'italic 20px', '#e3d3f5')),
    world.spawn(
      Transform({ y: 56 }),
      Shape({ path: path().rect(-112, -26, 224, 52, 26).fill('white') }),
      caption('Start the dance', '21px', '#2b1f52'),
      Button({ looks: { up: '#ffd98a', over: '#fff0c4', down: '#f0b95a' } }),
      Name({ name: 'start' }),
    ),
  ];
  for (const part of parts) world.setParent(part, title);
  return title;
}

function startDance(world: World, sounds: DanceSounds): void {
  const [stage] = world.query(Stage);
  if (world.get(stage, Stage).dancing) return;
  world.set(stage, Stage, { dancing: true });
  const top = worldToLocal(world, stage, 0, 0).y - 80;
  playTimeline(world, stage, defineDance(sounds, top));
}

/** The dance waits for the player, since a browser keeps sound locked until a first click, tap or key. */
export function defineMeadow(atlas: Atlas): Scene {
  function startByKey(world: World): void {
    if (readInput(world, controls).pressed('start')) startDance(world, world.assets(meadow));
  }

  const meadow = defineScene({
    name: 'meadow',
    assets: {
      monarch: 'assets/monarch.wav',
      morpho: 'assets/morpho.wav',
      rose: 'assets/rose.wav',
      chime: 'assets/chime.wav',
    },
    setup(world, sounds) {
      const stage = spawnLandscape(world);
      world.setParent(spawnTitle(world), stage);
      for (const [kind, { name, x, y, lean }] of KINDS.entries()) {
        const butterfly = world.spawn(
          Transform({ x, y, rotation: lean, z: 1 }),
          Animation({ atlas, name: `${name}-rest`, frame: 7 * kind }),
          Butterfly({ kind }),
          Name({ name }),
          Accessible({ label: `The ${name} butterfly` }),
        );
        world.setParent(butterfly, stage);
      }
      world.spawn(Input({ controls }));
      on(world, 0, 'click', () => startDance(world, sounds));
    },
    systems: [fitStage, startByKey, shedPollen, driftPollen],
  });
  return meadow;
}
