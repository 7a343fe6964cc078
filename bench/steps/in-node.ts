// The cost of steps in Node: Paddle compared with real time, and a snapshot and recording compared with a step.
import { clamp, type Scene, type StampedInput, sin, Transform } from 'kinora';
import { createHeadlessGame, type HeadlessGame, type HeadlessGameOptions } from 'kinora/node';
import { Ball, Progress } from '../../games/paddle/components.js';
import { title } from '../../games/paddle/scenes/title.js';
import { scene as sprites } from '../../games/sprites/scene.js';
import { median, timed } from './timing.js';

const SPRITES = 10000;
const LONGEST_GAME = 60 * 60 * 20;

/** Follows the ball with the mouse until the game is won or lost. */
function playPaddle(game: HeadlessGame): void {
  const { world, input } = game;
  const { x, y } = world.columns(Transform);
  while (world.tick < LONGEST_GAME && !['won', 'lost'].includes(world.scenes.current.name)) {
    const [lowest] = [...world.query(Ball)].sort((one, other) => y[other] - y[one]);
    if (lowest) input.point(Math.round(clamp(x[lowest] + 35 * sin(world.tick / 50), 30, 770)), 500);
    if (world.tick % 120 === 0) input.press('Space');
    game.step(2);
  }
}

async function timePaddle(open: Opener, turns: number): Promise<{ seconds: number; took: number; score: number }> {
  const played = await open('paddle', title);
  const inputs: StampedInput[] = [];
  played.on('input', (stamped) => inputs.push(stamped));
  playPaddle(played);
  const { tick } = played.world;
  const times = [];
  for (let turn = 0; turn < turns; turn++) {
    const again = await open('paddle', title, { inputs });
    times.push(timed(() => again.step(tick)));
    if (again.world.hash() !== played.world.hash()) throw new Error('Paddle diverged on the same input');
  }
  return { seconds: tick / 60, took: median(times) / 1000, score: played.world.single(Progress).score };
}

/** Each time is an average over a turn, so that hashes and garbage collections count. */
async function timeSprites(open: Opener, turns: number): Promise<{ step: number; recorded: number; snapshot: number }> {
  const games = [await open('sprites', sprites), await open('sprites', sprites, { record: true })];
  const [plain, recorded, snapshots]: number[][] = [[], [], []];
  for (let turn = 0; turn < 5 * turns; turn++) {
    const sums = [0, 0];
    // Alternate in short batches, so that a slow period on the machine affects both games. The pointer moves in every
    // step.
    for (let batch = 0; batch < 60; batch++) {
      for (const [index, game] of games.entries()) {
        sums[index] += timed(() => {
          for (let count = 0; count < 10; count++) [game.input.point(count, batch), game.step()];
        });
      }
    }
    plain.push(sums[0] / 600);
    recorded.push(sums[1] / sums[0]);
    let sum = 0;
    for (let count = 0; count < 60; count++)
      sum += games[0].step() && games[1].step() && timed(() => games[0].world.snapshot());
    snapshots.push(sum / 60);
  }
  if (games[0].world.query(Transform).length !== SPRITES) throw new Error(`the scene does not have ${SPRITES} sprites`);
  if (games[0].world.hash() !== games[1].world.hash()) throw new Error('recording changed the game');
  return { step: median(plain), recorded: median(recorded), snapshot: median(snapshots) };
}

type Opener = (folder: string, scene: Scene, options?: Partial<HeadlessGameOptions>) => Promise<HeadlessGame>;

export async function judgeSteps(games: URL, turns: number): Promise<object[]> {
  const open: Opener = (folder, scene, options) =>
    createHeadlessGame({ scene, assetBase: new URL(`${folder}/`, games), ...options });
  const { step, recorded, snapshot } = await timeSprites(open, turns);
  const { seconds, took, score } = await timePaddle(open, turns);
  return [
    {
      title: 'Paddle in Node, against real time',
      wanted: '1000x',
      measured: `${Math.round(seconds / took)}x: ${Math.round(seconds)} s and ${score} points in ${Math.round(1000 * took)} ms`,
      met: seconds / took >= 1000,
    },
    {
      title: `A snapshot of ${SPRITES} sprites`,
      wanted: 'under 3 steps',
      measured: `${(snapshot / step).toFixed(2)} steps: ${snapshot.toFixed(3)} ms, and a step ${step.toFixed(3)}`,
      met: snapshot < 3 * step,
    },
    {
      title: 'Recording them',
      wanted: 'under 5% more',
      measured: `${(100 * recorded - 100).toFixed(1)}% more`,
      met: recorded < 1.05,
    },
  ];
}
