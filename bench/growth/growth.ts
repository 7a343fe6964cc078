// How the cost of each operation that a game may call in a loop grows from n calls to 10n.
import { EVENT_OPERATIONS } from './event-operations.js';
import { EXPLAINED_OPERATIONS } from './explained-operations.js';
import type { Operations } from './operation.js';
import { SUBJECT_OPERATIONS } from './subject-operations.js';
import { type Host, timeLoop, VARIANTS, type Variant } from './time-loop.js';
import { TIMED_OPERATIONS } from './timed-operations.js';
import { WORLD_OPERATIONS } from './world-operations.js';

export const OPERATIONS: Operations = {
  ...WORLD_OPERATIONS,
  ...TIMED_OPERATIONS,
  ...EVENT_OPERATIONS,
  ...SUBJECT_OPERATIONS,
};

const LINEAR = { operations: OPERATIONS, variants: VARIANTS, count: 2000, limit: 15, note: '' };
/** Ten times the calls, each of which visits ten times as much, with the same allowance of a half. */
const EXPLAINED = {
  operations: EXPLAINED_OPERATIONS,
  variants: VARIANTS.slice(0, 1),
  count: 500,
  limit: 150,
  note: ', as the manual explains',
};

interface Measurement {
  readonly variant: Variant;
  turns: number;
  /** The best milliseconds so far. */
  few: number;
  many: number;
}

const ratioOf = ({ few, many }: Measurement): number => many / few;

/** Returns the variant that grows the most. Noise may have made it so, so the worst one takes turns until it has had enough. */
async function findWorst(
  time: (variant: Variant, count: number, copies?: number) => Promise<number>,
  { variants, count, limit }: typeof LINEAR,
  turns: number,
): Promise<Measurement> {
  const all = variants.map((variant) => ({ variant, turns: 0, few: Infinity, many: Infinity }));
  async function takeTurn(measurement: Measurement): Promise<void> {
    // Ten small games hold as much as one large game, so the caches and the garbage collector treat both alike.
    measurement.few = Math.min(measurement.few, await time(measurement.variant, count, 10));
    measurement.many = Math.min(measurement.many, await time(measurement.variant, 10 * count));
    measurement.turns++;
  }
  for (const variant of variants) await time(variant, count);
  for (const measurement of all) await takeTurn(measurement);
  for (;;) {
    const worst = all.reduce((one, other) => (ratioOf(other) > ratioOf(one) ? other : one));
    if (worst.turns >= (ratioOf(worst) > limit ? 3 * turns : turns)) return worst;
    await takeTurn(worst);
  }
}

export async function judgeGrowth(
  host: Host,
  turns: number,
  isChosen: (operation: { name: string }) => boolean,
  progress: (message: string) => void,
): Promise<object[]> {
  const verdicts = [];
  for (const group of [LINEAR, EXPLAINED]) {
    const { operations, count, limit, note } = group;
    for (const [name, prepare] of Object.entries(operations).filter(([name]) => isChosen({ name }))) {
      const worst = await findWorst((...run) => timeLoop(host, [name, prepare], ...run), group, turns);
      const { few, many, variant } = worst;
      const measured = `${ratioOf(worst).toFixed(1)}x: ${few.toFixed(1)} ms for ${count}, and ${many.toFixed(1)} for ${10 * count}, ${Object.values(variant).join(', ')}`;
      progress(`${name}: ${measured}`);
      verdicts.push({
        title: `Ten times the calls: ${name}`,
        wanted: `at most ${limit}x${note}`,
        measured,
        met: ratioOf(worst) <= limit,
      });
    }
  }
  if (verdicts.length === 0) throw new Error('--only matches no operation of the growth part');
  return verdicts;
}
