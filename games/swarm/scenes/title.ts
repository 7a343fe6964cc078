import {
  Animation,
  atan2,
  cos,
  defineComponent,
  defineScene,
  f32,
  hypot,
  readInput,
  readSave,
  type Scene,
  ScreenFixed,
  sin,
  TilingSprite,
  Transform,
  type World,
  worldToLocal,
} from 'kinora';
import { library } from '../assets.js';
import { controls, Records } from '../components.js';
import { grouped } from '../screen/hud.js';
import { navigateMenu } from '../screen/navigate-menu.js';
import { spawnCorner, updateScreen } from '../screen/update-screen.js';
import { DIM, GOLD, label, spawnIn, spawnMenu, spawnPinned } from '../screen/widgets.js';
import { play } from './play.js';

const LOGO = [
  '.###.#...#..##..###..#...#',
  '#....#...#.#..#.#..#.##.##',
  '.##..#.#.#.####.###..#.#.#',
  '...#.#.#.#.#..#.#.#..#...#',
  '###...#.#..#..#.#..#.#...#',
];
const CELL = 17;

/** A mite of the logo, with the point that it circles. */
const Homing = defineComponent('Homing', { homeX: f32(), homeY: f32(), phase: f32() });

/** The mites gather into letters, and keep away from the pointer. */
function formLogo(world: World, dt: number): void {
  const { x, y, rotation } = world.columns(Transform);
  const { homeX, homeY, phase } = world.columns(Homing);
  const { pointerX, pointerY } = readInput(world, controls);
  const mites = world.query(Homing);
  const pointer = worldToLocal(world, world.parent(mites[0]), pointerX, pointerY);
  for (const mite of mites) {
    if (!world.reducedMotion) phase[mite] += 2.5 * dt;
    const near = hypot(homeX[mite] - pointer.x, homeY[mite] - pointer.y) + 1;
    const fright = Math.max(0, 60 - near) / near;
    const toX = homeX[mite] + 3 * cos(phase[mite]) + (homeX[mite] - pointer.x) * fright - x[mite];
    const toY = homeY[mite] + 3 * sin(phase[mite]) + (homeY[mite] - pointer.y) * fright - y[mite];
    x[mite] += 3 * dt * toX;
    y[mite] += 3 * dt * toY;
    rotation[mite] = atan2(toY, toX);
  }
}

export const title: Scene = defineScene({
  name: 'title',
  assets: library.assets,
  setup(world, { art, floor }) {
    world.spawn(Transform(), ScreenFixed(), TilingSprite({ texture: floor, width: 8192, height: 8192 }));
    const middle = spawnPinned(world, 0.5, 0.5);
    const spread = world.reducedMotion ? 0 : 700;
    for (const [row, marks] of LOGO.entries()) {
      for (const [column, mark] of [...marks].entries()) {
        for (let count = 0; mark === '#' && count < 14; count++) {
          const homeX = CELL * (column - marks.length / 2 + world.random(0.15, 0.85));
          const homeY = CELL * 1.3 * (row + world.random()) - 210;
          const [x, y] = [homeX + world.random(-spread, spread), homeY + world.random(-spread, spread)];
          spawnIn(
            world,
            middle,
            x,
            y,
            Animation({ atlas: art, name: 'mite', frame: count % 4 }),
            Homing({ homeX, homeY, phase: world.random(0, 7) }),
          );
        }
      }
    }
    const { best } = readSave(world, Records);
    spawnIn(world, middle, 0, -56, label('One small sub. Thousands of mouths.', 20));
    spawnIn(world, middle, 0, -26, label('Gather pearls, hold out, and bring down the Queen.', 16, DIM));
    spawnMenu(world, middle, 44, [{ name: 'Dive', act: () => world.scenes.switch(play) }]);
    if (best > 0) spawnIn(world, middle, 0, 102, label(`Best score ${grouped(best)}`, 18, GOLD));
    const help = [
      'Steer with WASD, the arrows or a stick, or drag anywhere',
      'Space or button A dashes. The gun aims itself.',
      'P pauses  ·  M mutes',
    ];
    for (const [line, text] of help.entries()) spawnIn(world, middle, 0, 170 + 26 * line, label(text, 15, DIM));
    spawnCorner(world);
  },
  systems: [updateScreen, formLogo, navigateMenu],
});
