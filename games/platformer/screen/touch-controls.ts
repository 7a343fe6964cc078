import { type Entity, type EntityPointerEvent, on, Pickable, path, Shape, Transform, type World } from 'kinora';
import { Thumbs } from '../components.js';
import { CREAM, icon, MIDDLE, pin, VIEW } from './widgets.js';

const [PAD_X, PAD_Y, REACH] = [52, VIEW.height - 28, 26];

/** Detects a touch in any scene, so that a level starts with its touch controls visible. */
export function watchForTouch(world: World): void {
  on(world, 0, 'pointerdown', (_, { touch }) => Object.assign(world.single(Thumbs), { inUse: touch }), {
    capture: true,
  });
}

function spawnKey(world: World, pad: Entity, x: number, rotation: number): void {
  const disc = path().circle(0, 0, 20).fill('#24162e90').stroke(CREAM);
  const key = world.spawn(
    Transform({ x, y: PAD_Y, rotation, alpha: 0.6 }),
    Shape({ path: disc }),
    icon(world, 'arrow'),
  );
  world.setParent(key, pad);
}

/** All of the left half of the screen steers and all of the right half jumps, since a thumb cannot feel a button. */
export function spawnTouchControls(world: World): void {
  const thumbs = world.single(Thumbs);
  const half = (x: number): Entity => pin(world, 0, 0, Pickable({ area: path().rect(x, 40, MIDDLE, VIEW.height) }));
  Object.assign(thumbs, { steerPad: half(0), jumpPad: half(MIDDLE), steer: 0, held: false, pressed: false });
  spawnKey(world, thumbs.steerPad, PAD_X - REACH, Math.PI);
  spawnKey(world, thumbs.steerPad, PAD_X + REACH, 0);
  spawnKey(world, thumbs.jumpPad, VIEW.width - 40, -Math.PI / 2);

  const steer = (_: World, { x }: EntityPointerEvent): unknown => Object.assign(thumbs, { steer: x < PAD_X ? -1 : 1 });
  on(world, thumbs.steerPad, 'pointerdown', steer);
  on(world, thumbs.steerPad, 'drag', steer);
  on(world, thumbs.steerPad, 'release', () => Object.assign(thumbs, { steer: 0 }));
  on(world, thumbs.jumpPad, 'pointerdown', () => Object.assign(thumbs, { held: true, pressed: true }));
  on(world, thumbs.jumpPad, 'release', () => Object.assign(thumbs, { held: false }));
  watchForTouch(world);
}

export function showTouchControls(world: World): void {
  const thumbs = world.single(Thumbs);
  const { visible } = world.columns(Transform);
  visible[thumbs.steerPad] = visible[thumbs.jumpPad] = Number(thumbs.inUse);
  thumbs.pressed = false;
}
