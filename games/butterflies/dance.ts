import {
  announce,
  type Callback,
  cos,
  defineTimeline,
  ease,
  findByName,
  lerp,
  makeEase,
  type Path,
  path,
  playAnimation,
  playSound,
  type Sound,
  sin,
  Text,
  type Timeline,
  Transform,
} from 'kinora';
import { Butterfly, Stage } from './components.js';
import { KINDS, type Kind } from './kinds.js';
import { burstPollen } from './systems/shed-pollen.js';

/** Durations in seconds: all butterflies leaving, one butterfly descending, and the pause on each side of the chime. */
const [RISE, DESCENT, HUSH] = [1.5, 3, 0.5];
/** The art has its head up, but `face` points the x axis in the direction of travel. */
const HEAD_FIRST = { face: Math.PI / 2 };

export type DanceSounds = Readonly<Record<Kind['name'] | 'chime', Sound>>;

function routeUp({ x, y, lean }: Kind, top: number): Path {
  return path()
    .moveTo(x, y)
    .bezierCurveTo(x + 100 * sin(lean), y - 100 * cos(lean), 1.6 * x, top + 160, 0.6 * x, top);
}

/** The path swings from side to side, and approaches the flower from below. */
function routeDown({ x, y, lean }: Kind, top: number): Path {
  const side = x > 0 ? -1 : 1;
  const at = (across: number, fraction: number): string => `${side * across} ${lerp(top, y, fraction)}`;
  const approach = `${x - 90 * sin(lean)} ${y + 90 * cos(lean)}`;
  return path().svg(
    `M${at(-60, 0)}C${at(-60, 0.2)} ${at(-170, 0.2)} ${at(-150, 0.38)}S${at(110, 0.4)} ${at(135, 0.66)}S${approach} ${x} ${y}`,
  );
}

function beatWings({ name }: Kind, label: string, descending = false): Callback {
  return (world) => {
    const butterfly = findByName(world, name);
    playAnimation(world, butterfly, `${name}-${label}`);
    world.set(butterfly, Butterfly, { descending });
  };
}

/** All three leave their flowers for `top`, which is out of sight, and come down again in turn. */
export function defineDance(sounds: DanceSounds, top: number): Timeline {
  return defineTimeline((timeline) => {
    timeline.tween('title', Transform).to({ alpha: 0 }, 0.4);
    for (const kind of KINDS) {
      timeline.call(beatWings(kind, 'fly'), 0);
      timeline.tween(kind.name, Transform, { at: 0 }).along(routeUp(kind, top), RISE, ease.quadIn, HEAD_FIRST);
    }
    for (const kind of KINDS) {
      timeline.label(kind.name).call(beatWings(kind, 'fly', true));
      timeline.call((world) => playSound(world, sounds[kind.name]));
      timeline.tween(kind.name, Transform).along(routeDown(kind, top), DESCENT, makeEase.classic(0.7), HEAD_FIRST);
      timeline.call(beatWings(kind, 'land'));
    }
    timeline.wait(HUSH).label('chime');
    timeline.call((world) => {
      playSound(world, sounds.chime);
      burstPollen(world);
      world.set(findByName(world, 'start'), Text, { text: 'Dance again' });
      announce(world, 'All three butterflies have landed.');
    });
    timeline.wait(HUSH).call((world, stage) => world.set(stage, Stage, { dancing: false }));
    timeline.tween('title', Transform).to({ alpha: 1 }, 0.5);
  });
}
