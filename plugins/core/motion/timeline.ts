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

/** For `playTimeline`. */
export interface PlayTimelineOptions extends RepeatOptions {
  /** Leaves it stopped at its start. */
  readonly paused?: boolean;
  /** Called in each step in which it has played. */
  readonly onChange?: Callback;
  /** Called inside the step whenever it reaches the end of its last lap. */
  readonly onEnd?: Callback;
}

/** Players for the timelines on an entity, or with none given, for all. The newest is last. */
export function listTimelines(world: InternalWorld, entity?: Entity): TimelinePlayer[] {
  const runner = world.plugins.get(tweenPlugin);
  const { target } = world.columns(Tween);
  const rows = entity ? world.entities.ownership.children(entity) : world.registry.query([Tween]).listBySpawn();
  return rows
    .filter((row) => world.has(row, Tween) && runner.columns.sequence[row] instanceof TimelineSequence)
    .filter((row) => entity !== 0 || (target[row] === 0 && world.isActive(row)))
    .map((row) => new TimelineHandle(runner, new Playback(runner, row)));
}

/**
 * Plays a timeline on an entity, in place of any that it had, and spawns the timeline's children below it. The stage,
 * 0, can play any number at once. Until the timeline is removed, it owns the fields that it moves.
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
  const leaving = replaced.flatMap((player) =>
    (runner.columns.sequence[player.entity] as TimelineSequence).instance.listChildren(),
  );
  const instance = new TimelineInstance(world, entity, leaving);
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

/** Controls the timeline that an entity plays, or the newest of those that the stage, 0, does. */
export function timelineOf(world: World, entity: Entity): TimelinePlayer {
  if (entity !== 0) toInternal(world).entities.checkAlive(entity, 'find the timeline of');
  const player = listTimelines(toInternal(world), entity).at(-1);
  if (player) return player;
  throw new Error(
    `timelineOf: ${entity ? `entity ${entity}` : 'the stage'} has no timeline. Give it one with playTimeline`,
  );
}
