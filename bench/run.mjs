import { writeFile } from 'node:fs/promises';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launchBrowser } from 'kinora/testing';
import { connect } from 'puppeteer-core';
import { judgeInspector } from './inspector/judge-inspector.mjs';
import { RACES } from './line-up.mjs';
import { race, weighHeap } from './measure.mjs';
import { servePages } from './pages.mjs';
import { judgeReading } from './reading.mjs';
import { formatTimes, formatVerdicts, judgeGarbage, judgeHeap, judgeMapGarbage, judgeTargets } from './report.mjs';
import { judgeSizes } from './sizes.mjs';
import { judgeSteps } from './steps/judge-steps.mjs';

const PARTS = [...Object.keys(RACES), 'heap', 'inspector', 'reading', 'sizes', 'steps'];
const USAGE = `npm run bench -- [options] [${PARTS.join(' | ')}]...
  Runs the parts that are named, or all of them.
  --count N    entities, in place of each part's own number. Targets are then not judged
  --turns N    turns that each contestant takes (5)
  --only TEXT  only the contestants whose names hold this text. It may be given several times`;

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      count: { type: 'string' },
      turns: { type: 'string', default: '5' },
      only: { type: 'string', multiple: true, default: [''] },
      help: { type: 'boolean' },
    },
  });
  for (const name of ['count', 'turns']) {
    if (!/^[1-9]\d*$/.test(values[name] ?? '1'))
      throw new Error(`--${name} is "${values[name]}", but it must be a number from 1`);
  }
  const unknown = positionals.find((part) => !PARTS.includes(part));
  if (unknown) throw new Error(`there is no part "${unknown}". The parts are ${PARTS.join(', ')}`);
  const isChosen = ({ name }) => values.only.some((text) => name.toLowerCase().includes(text.toLowerCase()));
  if (!Object.values(RACES).some(({ contestants }) => contestants.some(isChosen)))
    throw new Error('--only matches no contestant');
  const parts = positionals.length > 0 ? positionals : PARTS;
  return {
    help: values.help,
    count: values.count && Number(values.count),
    turns: Number(values.turns),
    parts,
    isChosen,
  };
}

async function run(venue, { parts, isChosen, turns, count: givenCount }) {
  const progress = (message) => console.error(`... ${message}`);
  const machine = `${await venue.browser.version()}, ${cpus().length} cores of ${cpus()[0]?.model}`;
  const record = { machine, races: {}, verdicts: [] };
  console.log(machine);
  for (const [part, { title, contestants, targets, timer, pace, columns, ...own }] of Object.entries(RACES)) {
    if (!parts.includes(part) || !contestants.some(isChosen)) continue;
    const count = givenCount ?? own.count;
    const results = await race(venue, contestants.filter(isChosen), { count, turns, progress, timer, pace });
    console.log(`\n${count} ${title}. Medians of ${results[0].frames}.\n\n${formatTimes(results, columns)}`);
    record.races[part] = { count, results };
    if (count === own.count) record.verdicts.push(...judgeTargets(results, targets));
  }
  const ours = RACES.sprites.contestants.filter((contestant) => contestant.engine === 'kinora' && isChosen(contestant));
  for (const contestant of parts.includes('heap') ? ours : []) {
    progress(`weighing the heap of ${contestant.name}`);
    record.verdicts.push(judgeHeap(await weighHeap(venue, contestant, givenCount ?? RACES.sprites.count)));
  }
  const [tweening] = RACES.tweens.contestants;
  if (parts.includes('tweens') && isChosen(tweening)) {
    progress('counting the garbage of tweens');
    const count = givenCount ?? RACES.tweens.count;
    record.verdicts.push(judgeGarbage(await weighHeap(venue, tweening, count), count));
  }
  const largeMap = RACES.maps.contestants.find(({ workload }) => workload === 'largeMap');
  if (parts.includes('maps') && isChosen(largeMap)) {
    progress('counting the garbage of a map');
    record.verdicts.push(judgeMapGarbage(await weighHeap(venue, largeMap, givenCount ?? RACES.maps.count)));
  }
  if (parts.includes('inspector')) record.verdicts.push(...(await judgeInspector(venue, progress)));
  if (parts.includes('reading')) record.verdicts.push(...(await judgeReading(progress)));
  if (parts.includes('sizes')) record.verdicts.push(...judgeSizes());
  if (parts.includes('steps')) record.verdicts.push(...(await judgeSteps(turns)));
  if (record.verdicts.length > 0) console.log(`\n${formatVerdicts(record.verdicts)}`);
  await writeFile(new URL('../dist/bench/results.json', import.meta.url), JSON.stringify(record, null, 2));
}

let pages;
let browser;
try {
  const settings = readArguments();
  if (settings.help) console.log(USAGE);
  else {
    const engines = Object.values(RACES).flatMap(({ contestants }) => contestants.map(({ engine }) => engine));
    pages = await servePages([...new Set(engines), 'kinora-inspector']);
    browser = await launchBrowser();
    // Puppeteer's watch on the network would cost as much as the requests themselves.
    const unwatched = await connect({ browserWSEndpoint: browser.wsEndpoint(), networkEnabled: false });
    await browser.disconnect();
    browser = unwatched;
    await run({ browser, url: pages.url }, settings);
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  await browser?.close();
  pages?.close();
}
