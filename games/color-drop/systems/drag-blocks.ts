import {
  after,
  announce,
  Draggable,
  type Entity,
  type EntityPointerEvent,
  ease,
  entitiesAt,
  findByName,
  Pickable,
  playSound,
  Shadow,
  Text,
  Transform,
  tween,
  type World,
} from 'kinora';
import { Block, Slot, Tally } from '../components.js';
import { KINDS } from '../look.js';
import { board } from '../scenes/board.js';
import { won } from '../scenes/won.js';

function setRaised(world: World, block: Entity, raised: boolean): void {
  const scale = raised ? 1.125 : 1;
  tween(world, block, Transform).to({ scaleX: scale, scaleY: scale }, 0.12, ease.quadOut);
  tween(world, block, Shadow).to(raised ? { offsetY: 16, blur: 24 } : { offsetY: 4, blur: 8 }, 0.12);
}

function say(world: World, text: string): void {
  world.set(findByName(world, 'status'), Text, { text });
  announce(world, text);
}

function snapIn(world: World, block: Entity, slot: Entity): void {
  const tally = world.single(Tally);
  const { x, y } = world.get(slot, Transform);
  tween(world, block, Transform).to({ x, y: y - 3 }, 0.18, ease.backOut);
  playSound(world, world.assets(board).match, { rate: 1 + tally.matches++ / 8 });
  say(world, `${tally.matches} of ${KINDS.length} matched`);
  if (tally.matches === KINDS.length) after(world, 0.5, () => world.scenes.push(won));
}

function sendHome(world: World, block: Entity, isMistake: boolean): void {
  const { kind, homeX, homeY } = world.get(block, Block);
  tween(world, block, Transform)
    .to({ x: homeX, y: homeY }, 0.45, ease.cubicInOut)
    .call(() => world.set(block, Pickable, { mode: 'whole' }));
  if (!isMistake) return;
  world.single(Tally).mistakes++;
  playSound(world, world.assets(board).wrong);
  say(world, `That slot is not ${KINDS[kind].name}. Try another`);
}

export function lift(world: World, { target, button }: EntityPointerEvent): void {
  if (button !== 'Pointer') return;
  setRaised(world, target, true);
  playSound(world, world.assets(board).lift);
}

export function drop(world: World, { target: block, cancelled }: EntityPointerEvent): void {
  // A second finger may have touched a block that the first still holds.
  if (world.get(block, Draggable).held || world.get(block, Pickable).mode === 'none') return;
  const { x, y } = world.get(block, Transform);
  const { kind, homeX, homeY } = world.get(block, Block);
  const slot = cancelled ? undefined : entitiesAt(world, x, y).find((entity) => world.has(entity, Slot));
  setRaised(world, block, false);
  if (x === homeX && y === homeY) return;
  // A block cannot be picked up while it moves by itself, or after it is in its slot.
  world.set(block, Pickable, { mode: 'none' });
  if (slot && world.get(slot, Slot).kind === kind) snapIn(world, block, slot);
  else sendHome(world, block, slot !== undefined);
}
