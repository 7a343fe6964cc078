import { type Origins, type Script, type Segment, Tween } from '../components/tween.js';
import type { Columns } from '../engine/ecs/component.js';
import type { Entity } from '../engine/ecs/fields.js';
import type { NumberColumn, Table } from '../engine/ecs/table.js';
import type { LiveWorld } from '../engine/live-world.js';
import { mixColors } from '../engine/maths/color.js';
import { clamp } from '../engine/maths/scalars.js';

type Rows = Columns<typeof Tween.fields>;

// In ticks. 0.1 s and 0.2 s must end on tick 18 at 60 Hz, though they add up to a hair more than 0.3.
const SLACK = 1e-6;
const RANGES = { u8: [0, 0xff], u32: [0, 0xffffffff], i32: [-0x80000000, 0x7fffffff] } as const;

function readFields(table: Table, entity: Entity, fields: readonly number[]): (number | undefined)[] {
  const values: (number | undefined)[] = [];
  for (const field of fields) values[field] = table.columns[field][entity] as number;
  return values;
}

function blend(table: Table, entity: Entity, segment: Segment, origins: Origins, amount: number): void {
  const { fields, goals } = segment;
  for (let index = 0; index < fields.length; index++) {
    const column = table.columns[fields[index]] as NumberColumn;
    const { kind } = table.schema.fields[fields[index]];
    const origin = origins[fields[index]] as number;
    const value = amount === 1 ? goals[index] : origin + (goals[index] - origin) * amount;
    if (kind === 'f32' || kind === 'f64') column[entity] = value;
    else if (kind === 'color') column[entity] = mixColors(origin, goals[index], amount);
    else {
      // An ease may overshoot, and a whole-number column would wrap round.
      const range = RANGES[kind as keyof typeof RANGES];
      column[entity] = clamp(Math.round(value), range[0], range[1]);
    }
  }
}

/** Notes where a link sets out from, and for a loop, where each field was before any link moved it. */
function beginSegment(rows: Rows, row: Entity, table: Table, { fields }: Segment): Origins {
  const origins = readFields(table, rows.target[row], fields);
  const home = rows.home[row] ?? [];
  rows.origins[row] = origins;
  if (fields.some((field) => home[field] === undefined)) rows.home[row] = Object.assign([], origins, home);
  return origins;
}

function rewind(world: LiveWorld, rows: Rows, row: Entity, table: Table): void {
  const entity = rows.target[row];
  const { stage } = world.drawing;
  rows.segment[row] = 0;
  rows.home[row]?.forEach((value, field) => {
    if (table.columns[field][entity] === value) return;
    table.columns[field][entity] = value;
    if (table.schema === stage?.transform.schema) stage.skipSmoothing(entity);
  });
}

/** Plays one tween up to its present tick. Returns false if it is over. */
function play(world: LiveWorld, rows: Rows, row: Entity): boolean {
  let rewound = rows.ticks[row] === 1;
  // A callback may end the tween, lengthen it, pause it or take its component away, so each turn looks afresh.
  while (world.isAlive(row) && !rows.paused[row]) {
    const { component, segments } = rows.script[row] as Script;
    const { table, present } = world.catalogue.store(component);
    const entity = rows.target[row];
    if (!present[entity]) return false;

    if (rows.segment[row] >= segments.length) {
      if (!rows.loop[row]) return false;
      if (rewound) {
        // A loop shorter than a step goes round once a step, or one of no length would never let go.
        rows.segmentStart[row] = rows.ticks[row];
        break;
      }
      // A loop that ends exactly on this step shows its end, and starts again in the next.
      if (rows.ticks[row] - rows.segmentStart[row] < SLACK) break;
      rewind(world, rows, row, table);
      rewound = true;
      continue;
    }

    const segment = segments[rows.segment[row]];
    const length = segment.seconds * world.stepRate;
    const elapsed = rows.ticks[row] - rows.segmentStart[row];
    const finished = elapsed >= length - SLACK;
    // The next step may find the fields changed, so a link that has had no time yet does not set out.
    if (!finished && elapsed < SLACK) break;
    if (segment.fields.length > 0) {
      const origins = rows.origins[row] ?? beginSegment(rows, row, table, segment);
      blend(table, entity, segment, origins, segment.ease(finished ? 1 : elapsed / length));
    }
    if (!finished) break;
    rows.segment[row]++;
    rows.segmentStart[row] += length;
    rows.origins[row] = null;
    segment.callback?.(world, entity);
  }
  return true;
}

export function runTweens(world: LiveWorld): void {
  const rows = world.columns(Tween);
  // Oldest first, so that of two tweens on one field the newer has the last word.
  for (const row of world.catalogue.query([Tween]).listBySpawn()) {
    if (rows.paused[row] || !rows.script[row] || !world.isActive(row)) continue;
    rows.ticks[row]++;
    if (!play(world, rows, row)) world.despawn(row);
  }
}
