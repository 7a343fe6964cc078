import { REPETITION_RULES, type RepeatOptions } from '../../../components/motion/repetition.js';
import { Tween } from '../../../components/motion/tween.js';
import { aTimeline, repetitionOf, type Timeline } from '../../../components/timeline/timeline.js';
import type { Callback } from '../../../components/timer.js';
import type { Entity } from '../../../engine/ecs/fields.js';
import { type InternalWorld, toInternal } from '../../../engine/internal-world.js';
import { aBoolean, aFunction, check, checkOptions } from '../../../engine/rules.js';
import type { World } from '../../../engine/world.js';
import { Playback, startPlayback } from '../../../systems/motion/playback.js';
import { TimelineInstance } from '../../../systems/timeline/timeline-instance.js';
import { TimelineHandle, type TimelinePlayer } from '../../../systems/timeline/timeline-player.js';
import { TimelineSequence } from '../../../systems/timeline/timeline-sequence.js';
import { Transform } from '../transform.js';
import { tweenPlugin } from './tween.js';

/** Options for `playTimeline`. */
export interface PlayTimelineOptions extends RepeatOptions {
  /** Creates the timeline paused at its start. */
  readonly paused?: boolean;
  /** Called in each step in which the timeline has advanced. */
  readonly onChange?: Callback;
  /** Called inside the step whenever the timeline reaches the end of its last iteration. */
  readonly onEnd?: Callback;
}

function isTimeline(world: InternalWorld, row: Entity): boolean {
  return world.has(row, Tween) && world.plugins.get(tweenPlugin).columns.sequence[row] instanceof TimelineSequence;
}

function playerOf(world: InternalWorld, row: Entity): TimelinePlayer {
  const runner = world.plugins.get(tweenPlugin);
  return new TimelineHandle(runner, new Playback(runner, row));
}

/** Returns players for the timelines on an entity, or for all timelines if no entity is given. The newest is last. */
export function listTimelines(world: InternalWorld, entity?: Entity): TimelinePlayer[] {
  const rows = entity ? world.entities.ownership.children(entity) : world.registry.query([Tween]).listBySpawn();
  return rows.filter((row) => isTimeline(world, row)).map((row) => playerOf(world, row));
}

function findStageTimeline(world: InternalWorld): TimelinePlayer | undefined {
  const { playheadList } = world.plugins.get(tweenPlugin);
  const { target } = world.columns(Tween);
  const newest = playheadList.findNewest((row) => target[row] === 0 && world.isActive(row) && isTimeline(world, row));
  return newest ? playerOf(world, newest) : undefined;
}

/**
 * Plays a timeline on an entity, replacing any timeline that the entity had, and spawns the timeline's children under
 * it. The stage (entity 0) can play any number of timelines at once. Until a timeline is removed, it controls the
 * fields that it animates.
 */
export function playTimeline(
  given: World,
  entity: Entity,
  timeline: Timeline,
  options: PlayTimelineOptions = {},
): TimelinePlayer {
  const world = toInternal(given);
  if (entity !== 0) world.entities.checkAlive(entity, 'play a timeline on');
  check('playTimeline: the timeline', timeline, aTimeline);
  checkOptions('playTimeline', options, {
    ...REPETITION_RULES,
    paused: aBoolean,
    onChange: aFunction,
    onEnd: aFunction,
  });
  const runner = world.plugins.start(tweenPlugin);
  const replaced = entity ? listTimelines(world, entity) : [];
  const replacedChildren = replaced.flatMap((player) =>
    (runner.columns.sequence[player.entity] as TimelineSequence).instance.listChildren(),
  );
  const instance = new TimelineInstance(world, entity, replacedChildren);
  let playback: Playback;
  try {
    for (const member of timeline.data.children) {
      const child = instance.spawnChild(member, Transform());
      if (member.plays) playTimeline(world, child, member.plays);
    }
    world.reserve(1);
    const start = { ...repetitionOf(timeline, options), keep: true };
    playback = startPlayback(runner, new TimelineSequence(runner, timeline, instance), entity, entity, start);
  } catch (error) {
    world.despawnAll(instance.listChildren());
    throw error;
  }
  for (const player of replaced) player.remove();
  runner.playheads.jumpTo(playback.row, 0, 0);
  runner.playheads.begin(playback.row);
  return new TimelineHandle(runner, playback);
}

/**
 * Returns the player for an entity's timeline. For the stage (entity 0), it returns the player of the newest timeline.
 */
export function timelineOf(world: World, entity: Entity): TimelinePlayer {
  if (entity !== 0) toInternal(world).entities.checkAlive(entity, 'find the timeline of');
  const player = entity ? listTimelines(toInternal(world), entity).at(-1) : findStageTimeline(toInternal(world));
  if (player) return player;
  throw new Error(
    `timelineOf: ${entity ? `entity ${entity}` : 'the stage'} has no timeline. Give it one with playTimeline`,
  );
}
