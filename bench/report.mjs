import { HEAP_FRAMES } from './measure.mjs';

/** A heap that grows by less than this share over the run is taken for flat. Compiled code alone adds a little. */
const FLAT = 0.02;

function formatTable(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n');
}

export function formatTimes(results, columns = ['Main thread', 'Pixels done']) {
  const rows = results.map(({ name, path, kind, main, done, right, wrong }) => [
    path && path !== kind ? `${name} (${path})` : name,
    ...[main, done].slice(0, columns.length).map((time) => time.toFixed(2)),
    `${right.toFixed(2)} / ${wrong.toFixed(2)}`,
  ]);
  return formatTable([['Contestant', ...columns.map((title) => `${title}, ms`), 'From right / wrong result'], ...rows]);
}

export function judgeTargets(results, targets) {
  return targets.flatMap(({ title, ours, peers, time, ratio, extra, times }) => {
    const own = results.find(({ name }) => name === ours);
    const [best] = results.filter(peers).sort((one, other) => one[time] - other[time]);
    if (!own || !best) return [];
    const speed = best[time] / own[time];
    if (ratio)
      return { title, wanted: `${ratio}x`, measured: `${speed.toFixed(2)}x ${best.name}`, met: speed >= ratio };
    if (times)
      return {
        title,
        wanted: `at most ${times}x as long`,
        measured: `${(1 / speed).toFixed(2)}x`,
        met: 1 / speed <= times,
      };
    const more = 1 / speed - 1;
    return {
      title,
      wanted: `under ${100 * extra}% more`,
      measured: `${(100 * more).toFixed(1)}% more`,
      met: more < extra,
    };
  });
}

export function judgeHeap({ name, before, after, garbagePerFrame }) {
  const kilobytes = (bytes) => (bytes / 1000).toFixed(1);
  return {
    title: `${name}, heap over ${HEAP_FRAMES} frames`,
    wanted: 'flat',
    measured: `${kilobytes(before)} to ${kilobytes(after)} kB; ${kilobytes(garbagePerFrame)} kB of garbage a frame`,
    met: after - before < before * FLAT,
  };
}

/** The least that can be allocated is 12 bytes, so this fails if even one tween in a thousand does so. */
export function judgeGarbage({ garbagePerFrame }, count) {
  const measured = `${Math.round(garbagePerFrame)} bytes a step for ${count} tweens`;
  return { title: 'Tweens, garbage', wanted: 'none', measured, met: garbagePerFrame < (12 * count) / 1000 };
}

/** A frame makes about 2 kB whatever is in it. With 2,500 tiles in view, this fails if one in ten allocates. */
export function judgeMapGarbage({ garbagePerFrame }) {
  const measured = `${Math.round(garbagePerFrame)} bytes a frame`;
  return { title: 'A map, garbage', wanted: 'none for a tile', measured, met: garbagePerFrame < 2000 + 12 * 250 };
}

export function formatVerdicts(verdicts) {
  const rows = verdicts.map(({ title, wanted, measured, met }) => [title, wanted, measured, met ? 'met' : 'MISSED']);
  return formatTable([['Target', 'Must reach', 'Measured', ''], ...rows]);
}
