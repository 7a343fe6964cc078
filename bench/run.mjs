import { writeFile } from 'node:fs/promises';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launchBrowser } from 'kinora/testing';
import { CONTESTANTS, TARGETS } from './line-up.mjs';
import { race, weighHeap } from './measure.mjs';
import { servePages } from './pages.mjs';
import { formatTimes, formatVerdicts, judgeHeap, judgeRatios } from './report.mjs';

const USAGE = `npm run bench -- [options]
  --count N    sprites (10000). The targets are for that number alone
  --turns N    turns that each contestant takes (5)
  --only TEXT  only the contestants whose names hold this text. It may be given several times
  --no-heap    leave out the heap test`;
const TARGET_COUNT = 10000;

function readArguments() {
  const { values } = parseArgs({
    options: {
      count: { type: 'string', default: String(TARGET_COUNT) },
      turns: { type: 'string', default: '5' },
      only: { type: 'string', multiple: true, default: [''] },
      'no-heap': { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  for (const name of ['count', 'turns']) {
    if (!/^[1-9]\d*$/.test(values[name]))
      throw new Error(`--${name} is "${values[name]}", but it must be a number from 1`);
  }
  const contestants = CONTESTANTS.filter(({ name }) =>
    values.only.some((text) => name.toLowerCase().includes(text.toLowerCase())),
  );
  if (contestants.length === 0)
    throw new Error(`--only matches none of ${CONTESTANTS.map(({ name }) => name).join(', ')}`);
  return { ...values, count: Number(values.count), turns: Number(values.turns), contestants };
}

async function run(venue, { contestants, count, turns, 'no-heap': noHeap }) {
  const progress = (message) => console.error(`... ${message}`);
  const machine = `${await venue.browser.version()}, ${cpus().length} cores of ${cpus()[0]?.model}`;
  const results = await race(venue, contestants, { count, turns, progress });
  const verdicts = count === TARGET_COUNT ? judgeRatios(results, TARGETS) : [];
  for (const contestant of noHeap ? [] : contestants.filter(({ engine }) => engine === 'kinora')) {
    progress(`weighing the heap of ${contestant.name}`);
    verdicts.push(judgeHeap(await weighHeap(venue, contestant, count)));
  }
  console.log(`\n${count} moving, turning, smoothed 16 px sprites at 800x600. Medians of ${results[0].frames} frames.`);
  console.log(`${machine}\n\n${formatTimes(results)}\n\n${verdicts.length > 0 ? formatVerdicts(verdicts) : ''}`);
  const record = JSON.stringify({ machine, count, results, verdicts }, null, 2);
  await writeFile(new URL('../dist/bench/results.json', import.meta.url), record);
}

let pages;
let browser;
try {
  const settings = readArguments();
  if (settings.help) console.log(USAGE);
  else {
    pages = await servePages([...new Set(settings.contestants.map(({ engine }) => engine))]);
    browser = await launchBrowser();
    await run({ browser, url: pages.url }, settings);
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  await browser?.close();
  pages?.close();
}
