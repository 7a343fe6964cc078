import { hypot, on, Pickable, path, ScreenFixed, Sprite, Transform, type World } from 'kinora';
import { frameOf } from '../assets.js';
import { Stick } from '../components.js';
import { spawnIn } from './widgets.js';

const REACH = 40;

/** A stick that appears under whichever finger, or the mouse, presses on the sea. */
export function spawnStick(world: World): void {
  const pad = Sprite({ texture: frameOf(world, 'pad') });
  const stick = world.spawn(Transform({ visible: false }), ScreenFixed(), pad, Stick());
  const knob = spawnIn(world, stick, 0, 0, pad);
  world.set(knob, Transform, { scaleX: 0.5, scaleY: 0.5 });
  const lean = (across: number, down: number): void => {
    world.set(stick, Stick, { across, down });
    world.set(knob, Transform, { x: REACH * across, y: REACH * down });
  };

  // This is behind the buttons, so it receives every press that misses them.
  const sea = world.spawn(Transform(), ScreenFixed(), Pickable({ area: path().rect(0, 0, 1e5, 1e5) }));
  on(world, sea, 'pointerdown', (_, { x, y, pointer, button }) => {
    if (button !== 'Pointer') return;
    world.teleport(stick, x, y);
    world.set(stick, Transform, { visible: true });
    world.set(stick, Stick, { pointer });
  });
  on(world, sea, 'drag', (_, { x, y, pointer }) => {
    const middle = world.get(stick, Transform);
    if (!middle.visible || pointer !== world.get(stick, Stick).pointer) return;
    const far = Math.max(REACH, hypot(x - middle.x, y - middle.y));
    const [across, down] = [(x - middle.x) / far, (y - middle.y) / far];
    lean(across, down);
    // The stick follows the finger, so that reversing takes no longer after a long drag.
    world.set(stick, Transform, { x: x - REACH * across, y: y - REACH * down });
  });
  on(world, sea, 'release', (_, { pointer }) => {
    if (pointer !== world.get(stick, Stick).pointer) return;
    world.set(stick, Transform, { visible: false });
    lean(0, 0);
  });
}
