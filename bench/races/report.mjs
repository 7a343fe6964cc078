// Tables are rows of text, headings first, which the runner prints and the gallery shows.

export function formatTable(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n');
}

export const labelOf = ({ name, path, variant }) => (path && path !== variant ? `${name} (${path})` : name);

/** The column headings for a race's one or two times. */
export const columnsOf = ({ columns = ['Main thread', 'Pixels done'] }) => columns;

export function tabulateTimes(race) {
  const columns = columnsOf(race);
  const times = ['main', 'done'].slice(0, columns.length).flatMap((time) => [time, `${time}99`]);
  const isMeasured = race.results.some(({ heapGrowth }) => heapGrowth !== undefined);
  const rows = race.results
    .filter(({ fault }) => !fault)
    .map((result) => [
      labelOf(result),
      ...times.map((time) => result[time].toFixed(2)),
      ...(isMeasured ? [(result.heapGrowth / 1000).toFixed(0)] : []),
      String(result.frames),
      `${result.right.toFixed(2)} / ${result.wrong.toFixed(2)}`,
    ]);
  const headings = columns.flatMap((title) => [`${title}, ms`, '99th']);
  return [
    ['Contestant', ...headings, ...(isMeasured ? ['Heap growth, kB'] : []), 'Frames', 'From right / wrong'],
    ...rows,
  ];
}

export const listFaults = ({ results }) =>
  results.filter(({ fault }) => fault).map(({ name, fault }) => `${name} failed: ${fault}`);

function judgeSpeed(speed, against, { ratio, extra, times }) {
  if (ratio) return { wanted: `${ratio}x`, measured: `${speed.toFixed(2)}x ${against}`, met: speed >= ratio };
  const slowness = 1 / speed;
  if (times)
    return { wanted: `at most ${times}x as long`, measured: `${slowness.toFixed(2)}x`, met: slowness <= times };
  const measured = `${(100 * slowness - 100).toFixed(1)}% more`;
  return { wanted: `under ${100 * extra}% more`, measured, met: slowness - 1 < extra };
}

/** A target is judged only if all its contestants were entered, since the one left out might be the fastest. */
export function judgeTargets(part, { targets, contestants }, results) {
  return targets.flatMap((target) => {
    const { ours, peers, time } = target;
    const title = `${part}: ${target.title}`;
    const rows = [ours, ...contestants.filter(peers).map(({ name }) => name)].map((wanted) =>
      results.find(({ name }) => name === wanted),
    );
    if (rows.includes(undefined)) return [];
    const failed = rows.find(({ fault }) => fault);
    if (failed) return { title, ...judgeSpeed(0, '', target), measured: `${failed.name} failed`, met: false };
    const [own, ...others] = rows;
    const [best] = others.sort((one, other) => one[time] - other[time]);
    // A page that is not isolated has a coarse clock.
    if (!(own[time] > 0 && best[time] > 0))
      return { title, ...judgeSpeed(0, '', target), measured: 'too quick for this clock', met: false };
    return { title, ...judgeSpeed(best[time] / own[time], best.name, target) };
  });
}

export function tabulateVerdicts(verdicts) {
  const rows = verdicts.map(({ title, wanted, measured, met }) => [title, wanted, measured, met ? 'met' : 'MISSED']);
  return [['Target', 'Must reach', 'Measured', 'Verdict'], ...rows];
}
