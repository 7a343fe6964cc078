// Kinora and bare bitecs each replace their oldest entities, move them all, and walk a second query as drawing would.
import { addComponent, addEntity, createWorld, query, removeEntity } from 'bitecs';
import { type Entity, Sprite, type Texture, Transform, type World } from 'kinora';
import { Drift } from '../page/drift.js';
import { HEIGHT, WIDTH } from '../page/workload.js';
import { openDrifters, SPIN, spawnDrifter, speedOf, xOf, yOf } from './drifters.js';
import { timeInTurns } from './timing.js';

const [LIVING, EACH_STEP] = [10_000, 1000];
const CAPACITY = 2 * LIVING;
const MAX_RATIO = 1.3;

interface Side {
  step(): void;
  /** The sum of all positions in all steps. It is exact, because all positions are multiples of 0.25. */
  total(): number;
  /** The names of the fields that a spawn writes. */
  readonly fields: string;
}

const namesOf = (...components: object[]): string => components.map((columns) => Object.keys(columns).sort()).join(';');

async function openKinora(games: URL): Promise<Side & { texture: Texture }> {
  const ring: Entity[] = [];
  let [serial, total] = [0, 0];
  const replace = (world: World): void => {
    for (const end = serial + EACH_STEP; serial < end; serial++) {
      if (serial >= LIVING) world.despawn(ring[serial % LIVING]);
      ring[serial % LIVING] = spawnDrifter(world, texture, serial);
    }
  };
  const addUp = (world: World): void => {
    const { x, y } = world.columns(Transform);
    let sum = 0;
    for (const entity of world.query(Transform, Sprite)) sum += x[entity] + y[entity];
    total += sum;
  };
  const { game, texture } = await openDrifters(games, CAPACITY, [replace], [addUp]);
  const { world } = game;
  const fields = namesOf(world.columns(Transform), world.columns(Sprite), world.columns(Drift));
  return { step: () => game.step(), total: () => total, fields, texture };
}

function openBitecs(picture: Texture): Side {
  const floats = (count: number) => Array.from({ length: count }, () => new Float32Array(CAPACITY));
  const [x, y, rotation, scaleX, scaleY, skewX, skewY, pivotX, pivotY, alpha, z] = floats(11);
  const [anchorX, anchorY, speedX, speedY, spin] = floats(5);
  const [visible, flipX, flipY] = Array.from({ length: 3 }, () => new Uint8Array(CAPACITY));
  const [tint, texture] = [new Uint32Array(CAPACITY), new Array<Texture | null>(CAPACITY).fill(null)];
  const transform = { x, y, rotation, scaleX, scaleY, skewX, skewY, pivotX, pivotY, alpha, visible, z };
  const look = { texture, anchorX, anchorY, tint, flipX, flipY };
  const motion = { speedX, speedY, spin };
  const world = createWorld();

  const spawn = (serial: number): number => {
    const entity = addEntity(world);
    addComponent(world, entity, transform);
    x[entity] = xOf(serial);
    y[entity] = yOf(serial);
    rotation[entity] = skewX[entity] = skewY[entity] = pivotX[entity] = pivotY[entity] = z[entity] = 0;
    scaleX[entity] = scaleY[entity] = alpha[entity] = visible[entity] = 1;
    addComponent(world, entity, look);
    texture[entity] = picture;
    anchorX[entity] = anchorY[entity] = 0.5;
    tint[entity] = 0xffffffff;
    flipX[entity] = flipY[entity] = 0;
    addComponent(world, entity, motion);
    speedX[entity] = speedOf(serial);
    speedY[entity] = speedOf(serial + 5);
    spin[entity] = SPIN;
    return entity;
  };
  const ring: number[] = [];
  let [serial, total] = [0, 0];
  const step = (): void => {
    for (const end = serial + EACH_STEP; serial < end; serial++) {
      if (serial >= LIVING) removeEntity(world, ring[serial % LIVING]);
      ring[serial % LIVING] = spawn(serial);
    }
    for (const entity of query(world, [transform, motion])) {
      x[entity] += speedX[entity];
      y[entity] += speedY[entity];
      rotation[entity] += spin[entity];
      if (x[entity] < 0 || x[entity] > WIDTH) speedX[entity] = -speedX[entity];
      if (y[entity] < 0 || y[entity] > HEIGHT) speedY[entity] = -speedY[entity];
    }
    let sum = 0;
    for (const entity of query(world, [transform, look])) sum += x[entity] + y[entity];
    total += sum;
  };
  return { step, total: () => total, fields: namesOf(transform, look, motion) };
}

export async function judgeSpawning(games: URL, turns: number): Promise<object[]> {
  const kinora = await openKinora(games);
  const bare = openBitecs(kinora.texture);
  if (kinora.fields !== bare.fields) throw new Error(`Kinora writes ${kinora.fields}, but bitecs ${bare.fields}`);
  const steps = [kinora.step, bare.step];
  timeInTurns(steps, 10, 10);
  const [ours, theirs] = timeInTurns(steps, 20 * turns, 10);
  if (!(kinora.total() > 0 && kinora.total() === bare.total()))
    throw new Error('Kinora and bitecs produced different worlds');
  return [
    {
      title: `${EACH_STEP} spawns and despawns a step, against bare bitecs`,
      wanted: `at most ${MAX_RATIO}x as long`,
      measured: `${(ours / theirs).toFixed(2)}x: ${ours.toFixed(3)} ms against ${theirs.toFixed(3)}`,
      met: ours <= MAX_RATIO * theirs,
    },
  ];
}
