import { ComponentTarget } from '../../components/motion/component-target.js';
import { ObjectTarget } from '../../components/motion/object-target.js';
import { type Score, SLACK } from '../../components/motion/playhead.js';
import type { Slot, Target } from '../../components/motion/target.js';
import { Tween } from '../../components/motion/tween.js';
import { HAIR, type Who } from '../../components/timeline/material.js';
import type { Timeline } from '../../components/timeline/timeline.js';
import type { Handle } from '../../engine/ecs/entities.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { countBefore } from '../motion/playheads.js';
import type { TweenRunner } from '../motion/tween-runner.js';
import type { Company } from './company.js';
import { type BoundPart, Poser } from './poser.js';

interface BoundTrack {
  readonly target: Target;
  readonly slot: Slot;
  readonly parts: readonly BoundPart[];
}

/** A timeline bound to the entities that it moves. Its cues are the marks between the first and the last. */
export class TimelineScore implements Score {
  readonly wrapsAtOnce = true;
  readonly isPlayable = true;
  readonly marks: readonly number[];
  readonly timeline: Timeline;
  readonly company: Company;
  readonly #runner: TweenRunner;
  readonly #poser: Poser;
  readonly #tracks: readonly BoundTrack[];
  readonly #smoothed: readonly Target[];
  /** What each call is given. */
  readonly #subjects = new Map<Who, Handle | object>();

  /** Looks everything up before it writes anything. */
  constructor(runner: TweenRunner, timeline: Timeline, company: Company) {
    const { world } = runner;
    const { tracks, cues, seconds } = timeline.material;
    this.timeline = timeline;
    this.company = company;
    this.marks = [0, ...cues.map(({ start }) => start), seconds].map((time) => time * world.stepRate);
    this.#runner = runner;
    this.#poser = new Poser(runner.dial);
    for (const who of new Set(cues.map((cue) => cue.who)))
      this.#subjects.set(who, typeof who === 'object' ? who : world.handle(company.find(who)));
    const targets = tracks.map(({ who, component }) =>
      component ? new ComponentTarget(world, company.find(who as string), component) : new ObjectTarget(who as object),
    );
    this.#smoothed = [
      ...new Map(targets.filter(({ isSmoothed }) => isSmoothed).map((one) => [one.entity, one])).values(),
    ];
    this.#tracks = tracks.map(({ name, parts }, index) => {
      const slot = targets[index].slot(name);
      return { target: targets[index], slot, parts: this.#poser.bind(parts, slot) };
    });
  }

  pass(row: Entity, mark: number, heard: boolean): void {
    const { cues } = this.timeline.material;
    if (!heard || mark === 0 || mark > cues.length) return;
    const { world, rows } = this.#runner;
    const { kind, start, order, who, callback, label } = cues[mark - 1];
    const poser = this.#poser;
    poser.time = start;
    poser.gate = kind === 'cut' ? Infinity : order;
    if (kind === 'cut') this.#cut(row);
    else if (kind === 'jump' && !rows.backwards[row]) this.goTo(row, label as string, rows.lap[row]);
    else if (kind === 'stop' || kind === 'call') this.#pose();
    if (kind === 'stop') world.columns(Tween).paused[row] = 1;
    if (!callback) return;
    const subject = typeof who === 'object' ? who : (this.#subjects.get(who) as Handle).entity;
    if (subject || this.company.isStage(who)) callback(world, subject as never);
  }

  show(row: Entity): void {
    this.#poser.time = this.#runner.rows.position[row] / this.#runner.world.stepRate;
    this.#poser.gate = Infinity;
    this.#pose();
  }

  takeOff(row: Entity): void {
    this.show(row);
    this.#noteAll();
  }

  land(row: Entity): void {
    this.show(row);
    this.#runner.jumps.check();
  }

  /** The label must be one of the timeline's. */
  goTo(row: Entity, label: string, lap: number): void {
    const { playheads, rows, world } = this.#runner;
    const position = (this.timeline.labels.get(label) as number) * world.stepRate;
    const isMirrored = rows.yoyo[row] === 1 && lap % 2 !== 0;
    this.#runner.disturb(row);
    playheads.place(row, lap, isMirrored ? this.marks[this.marks.length - 1] - position : position);
    this.skipClosers(row, label);
  }

  /**
   * Where one part of a timeline ends, the next begins. To arrive there is to begin, so the stop or jump that ends the
   * part before is passed over, and so is all that was added before the label.
   */
  skipClosers(row: Entity, label?: string): void {
    const { rows } = this.#runner;
    const { cues } = this.timeline.material;
    const last = Math.min(countBefore(this.marks, rows.position[row] + SLACK) - 1, cues.length);
    for (let mark = Math.max(1, countBefore(this.marks, rows.position[row] - SLACK)); mark <= last; mark++) {
      const cue = cues[mark - 1];
      if (cue.kind === 'stop' || cue.kind === 'jump') rows.resumeAt[row] = rows.backwards[row] ? -1 : mark + 1;
      else if (cue.kind === 'label' && cue.label === label && !rows.backwards[row]) rows.resumeAt[row] = mark + 1;
    }
  }

  #cut(row: Entity): void {
    const nudge = this.#runner.rows.backwards[row] ? -2 * HAIR : 2 * HAIR;
    this.#poser.time -= nudge;
    this.#pose();
    this.#noteAll();
    this.#poser.time += 2 * nudge;
    this.#pose();
    this.#runner.jumps.check();
  }

  #noteAll(): void {
    for (let at = 0; at < this.#smoothed.length; at++) this.#runner.jumps.note(this.#smoothed[at].entity);
  }

  #pose(): void {
    for (let at = 0; at < this.#tracks.length; at++) {
      const { target, slot, parts } = this.#tracks[at];
      if (target.isThere) this.#poser.show(parts, slot);
    }
  }
}
