import {
  Button,
  Name,
  on,
  Pickable,
  path,
  type Rectangle,
  Shape,
  type TimelineBuilder,
  Transform,
  type World,
} from 'kinora';
import { Track } from './components.js';
import { SECONDS } from './curves.js';
import { COLORS, caption } from './look.js';
import { scrubByPointer, togglePlaying } from './systems/scrub.js';

/** Spawns the play button, the track and the clock in a row. The timeline moves the track's knob like any dot. */
export function spawnTransport(world: World, timeline: TimelineBuilder, { x, y, width, height }: Rectangle): void {
  const [middle, length] = [y + height / 2, width - 146];
  const button = world.spawn(
    Transform({ x: x + 22, y: middle }),
    Shape({ path: path().circle(0, 0, 22).fill('white') }),
    Button({ looks: { up: '#dfe4fa', over: 'white', down: COLORS.dim } }),
    Name({ name: 'button' }),
  );
  world.setParent(world.spawn(Transform(), Shape(), Name({ name: 'icon' })), button);
  on(world, button, 'click', togglePlaying);

  const groove = path().rect(0, -3, length, 6, 3).fill(COLORS.line);
  for (let tick = 0; tick <= 20; tick++) groove.rect((length * tick) / 20 - 0.5, 10, 1, tick % 5 ? 4 : 8);
  const track = world.spawn(
    Transform({ x: x + 66, y: middle }),
    Shape({ path: groove.fill('#59638a') }),
    Track({ length }),
    Pickable({ area: path().rect(-16, -height / 2, length + 32, height), cursor: 'ew-resize' }),
  );
  on(world, track, 'pointerdown', scrubByPointer);
  on(world, track, 'drag', scrubByPointer);

  const played = world.spawn(
    Transform({ scaleX: 0 }),
    Shape({ path: path().rect(0, -3, length, 6, 3).fill(COLORS.dim) }),
  );
  const knob = world.spawn(
    Transform(),
    Shape({ path: path().circle(0, 0, 11).fill(COLORS.ink).stroke(COLORS.page, { width: 3 }) }),
    Name({ name: 'knob' }),
  );
  for (const part of [played, knob]) world.setParent(part, track);
  timeline.tween(played, Transform, { at: 0 }).to({ scaleX: 1 }, SECONDS);
  timeline.tween(knob, Transform, { at: 0 }).to({ x: length }, SECONDS);

  world.spawn(Transform({ x: x + width - 58, y: middle }), caption('', 17), Name({ name: 'clock' }));
}
