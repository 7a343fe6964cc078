import { type Changes, type Ease, type Entity, ease, Transform, tween, type World } from 'kinora';

type Pose = Pick<Changes<typeof Transform.fields>, 'x' | 'y' | 'scaleX' | 'scaleY' | 'alpha'>;

export interface Cue {
  /** Seconds from the start. */
  readonly at: number;
  readonly from: Pose;
  readonly seconds?: number;
  readonly ease?: Ease;
}

/** Tweens an entity from another pose to its current one. With the reduced-motion setting, it only fades in. */
export function cue(
  world: World,
  entity: Entity,
  { at, from, seconds = 0.8, ease: curve = ease.cubicOut }: Cue,
): Entity {
  const { x, y, scaleX, scaleY, alpha } = world.get(entity, Transform);
  world.set(entity, Transform, world.reducedMotion ? { alpha: 0 } : from);
  tween(world, entity, Transform).wait(at).to({ x, y, scaleX, scaleY, alpha }, seconds, curve);
  return entity;
}
