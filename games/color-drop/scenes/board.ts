import {
  Accessible,
  Draggable,
  defineScene,
  type Entity,
  ease,
  Name,
  on,
  Pickable,
  path,
  Shadow,
  Shape,
  Transform,
  tween,
  type World,
} from 'kinora';
import { Block, Slot, Tally } from '../components.js';
import { caption, KINDS, tile } from '../look.js';
import { drop, lift } from '../systems/drag-blocks.js';

const SLOTS_Y = 232;
const HOMES_Y = 472;
const columnX = (column: number): number => 160 + 160 * column;

/** An order in which no block starts under its own slot. */
function shuffle(world: World): number[] {
  const order = KINDS.map((_, kind) => kind);
  while (order.some((kind, column) => kind === column)) {
    for (let last = order.length - 1; last > 0; last--) {
      const other = Math.floor(world.random(0, last + 1));
      [order[last], order[other]] = [order[other], order[last]];
    }
  }
  return order;
}

function spawnSlot(world: World, kind: number): void {
  const { name, color, sign } = KINDS[kind];
  const well = path()
    .rect(-64, -64, 128, 128, 30)
    .fill(`${color}26`)
    .stroke(color, { width: 4, dash: [14, 11.8], cap: 'round' });
  const slot = world.spawn(
    Transform({ x: columnX(kind), y: SLOTS_Y }),
    Shape({ path: well }),
    Slot({ kind }),
    Pickable({ mode: 'whole' }),
  );
  world.add(slot, Accessible({ label: `The ${name} slot` }));
  world.setParent(world.spawn(Transform({ alpha: 0.45 }), Shape({ path: sign().fill(color) })), slot);
}

function spawnBlock(world: World, kind: number, column: number): Entity {
  const { name, color, dark, sign } = KINDS[kind];
  const body = tile(tile(path(), 6).fill(dark))
    .fill(color)
    .svg('M-42-22Q-42-42-22-42')
    .stroke('#fff8', { width: 6, cap: 'round' });
  const block = world.spawn(
    Transform({ x: columnX(column), y: HOMES_Y, scaleX: 0, scaleY: 0 }),
    Shape({ path: body }),
    Shadow({ color: '#3d355240', offsetY: 4, blur: 8 }),
    Block({ kind, homeX: columnX(column), homeY: HOMES_Y }),
    Draggable(),
    Pickable({ mode: 'whole' }),
    Accessible({ label: `The ${name} block` }),
  );
  world.setParent(
    world.spawn(Transform(), Shape({ path: sign().fill('white').stroke('white', { width: 5, join: 'round' }) })),
    block,
  );
  tween(world, block, Transform)
    .wait(0.08 * column)
    .to({ scaleX: 1, scaleY: 1 }, 0.35, ease.backOut);
  return block;
}

export const board = defineScene({
  name: 'board',
  assets: { lift: 'assets/lift.wav', match: 'assets/match.wav', wrong: 'assets/wrong.wav', won: 'assets/won.wav' },
  setup(world): void {
    Object.assign(world.single(Tally), { matches: 0, mistakes: 0 });
    world.spawn(Transform({ x: 400, y: 62 }), caption('Colour Drop', 44), Accessible({ role: 'heading' }));
    world.spawn(
      Transform({ x: 400, y: 112 }),
      caption('Drag each block to the slot of its colour', 19, '#6d6482'),
      Name({ name: 'status' }),
    );
    world.spawn(
      Transform(),
      Shape({
        path: path()
          .rect(60, HOMES_Y - 84, 680, 174, 40)
          .fill('#f0e2c8'),
      }),
    );
    for (const kind of KINDS.keys()) spawnSlot(world, kind);

    // Events bubble, so listeners on the parent receive the events of all four blocks.
    const blocks = world.spawn(Transform(), Name({ name: 'blocks' }));
    for (const [column, kind] of shuffle(world).entries()) world.setParent(spawnBlock(world, kind, column), blocks);
    on(world, blocks, 'pointerdown', lift);
    on(world, blocks, 'release', drop);
  },
});
