import { throwNotInstantiable } from '../core/classic.js';
import { GuidePath, type Pose } from './guide-path.js';
import { IGNORE } from './plugins.js';
import type { TweenStep, TweenValues } from './steps.js';
import { Tween } from './tween.js';

/** The value of `guide` in `Tween.to`. */
export interface Guide {
  /** The start's x and y, and then the four numbers of each `quadraticCurveTo`. */
  path: readonly number[];
  /** `start` and `end` are fractions of the path's length. They default to 0 and 1. */
  start?: number;
  end?: number;
  /**
   * Rotates the target to follow the path. Every mode except `fixed` also tweens to the step's `rotation`: `auto` by
   * the plain difference, `cw` clockwise, and `ccw` anticlockwise.
   */
  orient?: 'fixed' | 'auto' | 'cw' | 'ccw' | boolean;
}

/** For each guided step, the function that moves the target to a given ratio. */
const movers = new WeakMap<TweenStep, (ratio: number) => void>();

function problemWith({ path, start = 0, end = 1, orient }: Guide): string | undefined {
  if (!(path?.length >= 6) || path.length % 4 !== 2 || path.some((value) => Number.isNaN(+value)))
    return 'the path must be 2 numbers, and then 4 for each curve';
  if (Number.isNaN(start - end)) return 'start and end must be numbers';
  if (orient && ![true, 'fixed', 'auto', 'cw', 'ccw'].includes(orient)) return 'orient must be fixed, auto, cw or ccw';
  return undefined;
}

/** Logs and returns the error message for an invalid guide. */
function logProblem(guide: Guide): string | undefined {
  const problem = problemWith(guide);
  if (problem) console.error(`MotionGuidePlugin: ${problem}`);
  return problem;
}

function follow({ path, start = 0, end = 1 }: Guide): (ratio: number) => Pose {
  const curves = new GuidePath(path);
  return (ratio) => curves.at(+start + (end - start) * ratio);
}

/** Returns the equivalent rotation, keeping whole circles, in one direction: 1 is clockwise and -1 is anticlockwise. */
const rotateInDirection = (degrees: number, direction: number): number =>
  (((degrees % 360) + direction * 360) % 360) + direction * 360 * Math.abs((degrees / 360) | 0);

function outline(context: CanvasRenderingContext2D, color: string): void {
  for (const [strokeStyle, lineWidth] of [
    ['black', 4.5],
    [color, 3],
  ])
    Object.assign(context, { strokeStyle, lineWidth }).stroke();
}

/** Once this plugin is installed, `to({ guide })` moves a target along a path. */
export class MotionGuidePlugin {
  static priority = 0;
  static ID = 'MotionGuide';

  constructor() {
    throwNotInstantiable('MotionGuidePlugin', '.');
  }

  static install(): object {
    Tween._installPlugin(MotionGuidePlugin);
    return IGNORE;
  }

  static init(tween: Tween, name: string): void {
    if (name === 'guide') tween._addPlugin(MotionGuidePlugin);
  }

  static step(tween: Tween, step: TweenStep, values: TweenValues): void {
    const guide = values.guide as Guide | undefined;
    if (!guide || logProblem(guide)) return;
    const target = tween.target as Pose;
    const { orient } = guide;
    const poseAt = follow(guide);
    const rotationOf = ({ props }: TweenStep): number => (props.rotation ?? (target.rotation || 0)) as number;
    const offset = rotationOf(step.prev) - poseAt(0).rotation;
    const { x, y, rotation: heading } = poseAt(1);
    const isFixed = orient === 'fixed' || orient === true;
    const finalRotation = isFixed ? heading + offset : ((values.rotation ?? (target.rotation || 0)) as number);
    let extraRotation = isFixed ? 0 : finalRotation - (heading + offset);
    if (orient === 'cw' || orient === 'ccw') extraRotation = rotateInDirection(extraRotation, orient === 'cw' ? 1 : -1);

    tween._injectProp('x', x);
    tween._injectProp('y', y);
    if (orient) tween._injectProp('rotation', finalRotation);
    movers.set(step, (ratio) => {
      const pose = poseAt(ratio);
      target.x = pose.x;
      target.y = pose.y;
      if (orient) target.rotation = ratio === 1 ? finalRotation : pose.rotation + offset + extraRotation * ratio;
    });
  }

  static change(_tween: Tween, step: TweenStep, name: string, _value: unknown, ratio: number): object | undefined {
    const move = movers.get(step);
    if (move && name === 'guide') move(ratio);
    const isGuided = name === 'x' || name === 'y' || (name === 'rotation' && (step.props.guide as Guide)?.orient);
    return move && isGuided ? IGNORE : undefined;
  }

  /**
   * Returns the error message for an invalid guide. Otherwise, given a context, draws the path and marks each ratio in
   * red.
   */
  static debug(
    guide: Guide,
    context?: CanvasRenderingContext2D,
    highlight: readonly number[] = [],
  ): string | undefined {
    const problem = logProblem(guide);
    if (problem || !context) return problem;
    const { path } = guide;
    const poseAt = follow(guide);
    context.save();
    context.lineCap = 'round';
    context.lineJoin = 'miter';
    context.beginPath();
    context.moveTo(path[0], path[1]);
    for (let at = 2; at < path.length; at += 4)
      context.quadraticCurveTo(path[at], path[at + 1], path[at + 2], path[at + 3]);
    outline(context, 'white');
    for (const ratio of highlight) {
      const { x, y, rotation } = poseAt(ratio);
      const angle = (rotation * Math.PI) / 180;
      context.beginPath();
      context.moveTo(x, y);
      context.lineTo(x + 9 * Math.cos(angle), y + 9 * Math.sin(angle));
      outline(context, 'red');
    }
    context.restore();
    return undefined;
  }
}
