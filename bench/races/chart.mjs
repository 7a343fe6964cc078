import { isPeer } from './contestants.mjs';
import { columnsOf, labelOf } from './report.mjs';

const [WIDTH, MARGIN, ROW, HEADING] = [560, 12, 20, 48];
const [BARS_LEFT, BARS_WIDTH] = [220, 270];
const STYLE = `.chart text { fill: #dfe6ff; font: 12px system-ui, sans-serif }
.chart .title { font-weight: bold } .chart .note { fill: #9aa5e0 }`;

const escaped = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const write = (x, y, text, more = '') => `<text x="${x}" y="${y}" ${more}>${escaped(text)}</text>`;

function drawRace(race, top) {
  const rows = race.results.filter(({ fault }) => !fault).sort((one, other) => one.done - other.done);
  const longest = Math.max(...rows.map(({ done }) => done)) || 1;
  const lengthOf = (time) => Math.min(BARS_WIDTH, (0.85 * BARS_WIDTH * time) / longest).toFixed(1);
  const bars = rows.map((result, row) => {
    const y = top + HEADING + row * ROW;
    const bar = (time, opacity) =>
      `<rect x="${BARS_LEFT}" y="${y}" width="${lengthOf(time)}" height="14" fill="${isPeer(result) ? '#55c4ff' : '#ffe066'}" opacity="${opacity}"/>`;
    const figure = write(WIDTH - MARGIN, y + 11, result.done.toFixed(2), 'text-anchor="end"');
    return write(MARGIN, y + 11, labelOf(result)) + bar(result.done99, 0.3) + bar(result.done, 1) + figure;
  });
  const note = `${columnsOf(race).at(-1)}, median ms. The pale bar runs to the 99th percentile, or to the edge.`;
  const heading = [write(MARGIN, top + 22, race.title, 'class="title"'), write(MARGIN, top + 38, note, 'class="note"')];
  return { parts: [...heading, ...bars], bottom: top + HEADING + rows.length * ROW + MARGIN };
}

/** An SVG with a bar for each contestant of each race, fastest first. */
export function drawChart(races) {
  const parts = [];
  let height = 0;
  for (const race of races) {
    const drawn = drawRace(race, height);
    parts.push(...drawn.parts);
    height = drawn.bottom;
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" class="chart" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}">`,
    `<style>${STYLE}</style><rect width="100%" height="100%" fill="#12153a"/>`,
    ...parts,
    '</svg>\n',
  ].join('\n');
}
