import {
  cos,
  type Entity,
  linearGradient,
  type Path,
  path,
  radialGradient,
  Shape,
  sin,
  Transform,
  type World,
} from 'kinora';
import { Stage } from '../components.js';
import { KINDS, type Kind } from '../kinds.js';
import { fitStage } from '../systems/fit-stage.js';

/** How far the landscape extends sideways and upwards. This is past the edge of any likely screen. */
const REACH = 1600;

/** Spreads values evenly between 0 and 1. It does not use the seed, so that both games show the same meadow. */
const scatter = (index: number, stride: number): number => (index * index * stride) % 1;

function drawSky(): Path {
  const sky = path()
    .rect(-REACH, -REACH, 2 * REACH, REACH)
    .fill(
      linearGradient(0, -640, 0, -90, [
        [0, '#171a45'],
        [0.4, '#43357a'],
        [0.72, '#b5608c'],
        [1, '#ffb98a'],
      ]),
    )
    .circle(0, -130, 300)
    .fill(radialGradient(0, -130, 300, ['#ffe2a8b0', '#ffc59a38', '#ffc59a00']))
    .circle(0, -150, 118)
    .fill(linearGradient(0, -268, 0, -90, ['#fff3cf', '#ffcb8f']));
  for (let star = 0; star < 700; star++)
    sky.circle(REACH * (2 * scatter(star, 0.618034) - 1), -370 - 900 * scatter(star, 0.754878), 0.5 + (star % 4) / 4);
  return sky.fill(linearGradient(0, -620, 0, -370, ['#fff4e0d0', '#fff4e010']));
}

function addHill(land: Path, height: number, phase: number, color: string): void {
  land.moveTo(-REACH, 0);
  for (let x = -REACH; x <= REACH; x += 10)
    land.lineTo(x, -height - 20 * sin(x / 150 + phase) - 7 * sin(x / 61 + 3 * phase));
  land.lineTo(REACH, 0).fill(color);
}

function addGrass(land: Path, height: number, stride: number, color: string): void {
  for (let blade = 0; blade < REACH / 3; blade++) {
    const x = 6 * blade - REACH;
    const tip = -height * (0.35 + 0.65 * scatter(blade, stride));
    const bend = 44 * scatter(blade, 0.569841) - 22;
    land
      .moveTo(x - 4, 0)
      .quadraticCurveTo(x - 3, 0.6 * tip, x + bend, tip)
      .quadraticCurveTo(x + 2, 0.5 * tip, x + 4, 0);
  }
  land.fill(color);
}

/** The bloom is under the butterfly's tail, so that it shows below the wings. */
function addFlower(land: Path, { x, y: perch, lean, pale, color }: Kind): void {
  const [y, root] = [perch + 42, x - 70 * lean];
  land
    .moveTo(root, 0)
    .quadraticCurveTo(root, y / 2, x, y)
    .stroke('#1d4a55', { width: 5 });
  land.svg(`M${root} -30q6-40 46-46q-6 38-46 46M${root} -16q-6-36-42-42q6 34 42 42`).fill('#27626a');
  for (const [turn, paint] of [
    [0.5, color],
    [0, pale],
  ] as const) {
    for (let petal = 0; petal < 11; petal++) {
      const angle = (2 * Math.PI * (petal + turn)) / 11;
      const at = (offset: number, radius: number) =>
        `${x + radius * cos(angle + offset)} ${y + 0.6 * radius * sin(angle + offset)}`;
      land.svg(`M${x} ${y}C${at(-0.36, 70 + 12 * turn)} ${at(0.36, 70 + 12 * turn)} ${x} ${y}`);
    }
    land.fill(paint);
  }
  land.ellipse(x, y, 14, 9).fill(radialGradient(x, y - 3, 14, ['#ffe27a', '#e08a1e']));
}

/** Spawns the stage, with a meadow at dusk on it. */
export function spawnLandscape(world: World): Entity {
  const land = drawSky();
  addHill(land, 128, 4.6, '#a8608e');
  addHill(land, 92, 1.2, '#6b4680');
  addHill(land, 52, 3.1, '#3a3566');
  addGrass(land, 92, 0.414214, '#232c52');
  for (const kind of KINDS) addFlower(land, kind);
  addGrass(land, 58, 0.732051, '#111a36');
  const stage = world.spawn(Transform(), Shape({ path: land }), Stage());
  fitStage(world);
  return stage;
}
