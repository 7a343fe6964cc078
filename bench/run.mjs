import { mkdir, writeFile } from 'node:fs/promises';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launchBrowser } from 'kinora/testing';
import { connect } from 'puppeteer-core';
import { judgeGarbage, judgeHeap, judgeMapGarbage, measureHeapGrowth } from './heap.mjs';
import { judgeInspector } from './inspector/judge-inspector.mjs';
import { servePages } from './pages.mjs';
import { RACES } from './races/all-races.mjs';
import { drawChart } from './races/chart.mjs';
import { isPeer } from './races/contestants.mjs';
import { EFFECT_RACES } from './races/effect-races.mjs';
import { runRace } from './races/race.mjs';
import { formatTable, judgeTargets, listFaults, tabulateTimes, tabulateVerdicts } from './races/report.mjs';
import { SPRITE_RACES } from './races/sprite-races.mjs';
import { judgeReading } from './reading.mjs';
import { judgeSizes } from './sizes.mjs';
import { judgeGrowth, judgeScaling, judgeSpawning, judgeSteps } from './steps/judge-steps.mjs';
import { inTabs } from './tabs.mjs';

const OUTPUT = new URL('../dist/bench/', import.meta.url);
const progress = (message) => console.error(`... ${message}`);

/** Measures the heap of each Kinora contestant in a race that was selected and passes the filter. */
async function measureOurHeaps(host, { isChosen, count }, race, judge, isWanted = () => true) {
  const verdicts = [];
  for (const contestant of race.contestants.filter((one) => !isPeer(one) && isChosen(one) && isWanted(one))) {
    progress(`weighing the heap of ${contestant.name}`);
    verdicts.push(judge(await measureHeapGrowth(host, contestant, count ?? race.count), count ?? race.count));
  }
  return verdicts;
}

const IN_NODE = {
  growth: (_, { turns = 5, isChosen }) => judgeGrowth(turns, isChosen, progress),
  reading: () => judgeReading(progress),
  scaling: (_, { turns = 5 }) => judgeScaling(turns),
  spawning: (_, { turns = 5 }) => judgeSpawning(turns),
  steps: (_, { turns = 5 }) => judgeSteps(turns),
};

/** The checks that are not races. A check that has the name of a race runs with that race. */
const JUDGES = {
  heap: (host, settings) => measureOurHeaps(host, settings, RACES.sprites, judgeHeap, ({ kind }) => kind),
  tweens: (host, settings) => measureOurHeaps(host, settings, RACES.tweens, judgeGarbage),
  maps: (host, settings) =>
    measureOurHeaps(host, settings, RACES.maps, judgeMapGarbage, ({ name }) => name === 'Kinora Canvas2D, large'),
  inspector: (host) => judgeInspector(host, progress),
  sizes: judgeSizes,
  ...IN_NODE,
};

const PARTS = [...new Set([...Object.keys(RACES), ...Object.keys(JUDGES)])];
/** Names that stand for several parts. */
const GROUPS = new Map(Object.entries({ drawing: SPRITE_RACES, effects: EFFECT_RACES }));
const USAGE = `npm run bench -- [options] [part]...
  Runs the parts that are named, or all of them, and writes results.json and chart.svg in dist/bench.
  --count N    entities, in place of each part's own number. Targets are then not judged
  --turns N    turns that each contestant takes (3 to 5, by race)
  --only TEXT  only the contestants whose names contain this text. It may be given several times.
               For the growth part, only the operations whose names contain it
  --quick      only checks that each contestant runs each race correctly, with few sprites unless --count is given

The parts are ${PARTS.join(', ')}.
"drawing" stands for those from sprites to ${Object.keys(SPRITE_RACES).at(-1)}, which every engine runs.
"effects" stands for those whose names start with it.`;

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      count: { type: 'string' },
      turns: { type: 'string' },
      only: { type: 'string', multiple: true, default: [''] },
      quick: { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  for (const name of ['count', 'turns']) {
    if (!/^[1-9]\d*$/.test(values[name] ?? '1'))
      throw new Error(`--${name} is "${values[name]}", but it must be a number from 1`);
  }
  const asked = positionals.flatMap((part) => (GROUPS.has(part) ? Object.keys(GROUPS.get(part)) : part));
  const unknown = asked.find((part) => !PARTS.includes(part));
  if (unknown) throw new Error(`there is no part "${unknown}". The parts are ${PARTS.join(', ')}`);
  const isChosen = ({ name }) => values.only.some((text) => name.toLowerCase().includes(text.toLowerCase()));
  if (asked.join() !== 'growth' && !Object.values(RACES).some(({ contestants }) => contestants.some(isChosen)))
    throw new Error('--only matches no contestant');
  const parts = asked.length > 0 ? asked : PARTS;
  return {
    help: values.help,
    count: values.count && Number(values.count),
    turns: values.turns && Number(values.turns),
    isQuick: values.quick,
    parts,
    isChosen,
  };
}

/** Returns the requested races, each limited to the requested contestants and count. */
function chooseRaces({ parts, isChosen, count, isQuick }) {
  return Object.entries(RACES).flatMap(([part, race]) => {
    const contestants = race.contestants.filter(isChosen);
    if (!parts.includes(part) || contestants.length === 0) return [];
    return { ...race, ...(isQuick && race.quick), ...(count && { count }), part, contestants };
  });
}

async function save(record) {
  await mkdir(OUTPUT, { recursive: true });
  await writeFile(new URL('results.json', OUTPUT), JSON.stringify(record, null, 2));
  await writeFile(new URL('chart.svg', OUTPUT), drawChart(Object.values(record.races)));
}

async function run(host, races, settings) {
  const { parts, isQuick, turns } = settings;
  const machine = `${(await host?.browser.version()) ?? `Node ${process.version}`}, ${cpus().length} cores of ${cpus()[0]?.model}`;
  const record = { machine, races: {}, verdicts: [] };
  console.log(machine);
  for (const { part, ...race } of races) {
    progress(part);
    const outcome = await runRace(host, race, { turns, isQuick });
    const faults = listFaults(outcome);
    if (faults.length > 0) process.exitCode = 1;
    const summary = isQuick
      ? `${outcome.results.length - faults.length} of ${outcome.results.length} are right.`
      : `\n${formatTable(tabulateTimes(outcome))}`;
    console.log([`\n${part}: ${outcome.title}`, summary, ...faults].join('\n'));
    if (isQuick) continue;
    record.races[part] = outcome;
    if (race.count === RACES[part].count) record.verdicts.push(...judgeTargets(part, RACES[part], outcome.results));
    await save(record);
  }
  if (isQuick) return;
  for (const part of parts.filter((name) => name in JUDGES)) {
    record.verdicts.push(...(await JUDGES[part](host, settings)));
    await save(record);
  }
  if (record.verdicts.length > 0) console.log(`\n${formatTable(tabulateVerdicts(record.verdicts))}`);
}

let pages;
let browser;
try {
  const settings = readArguments();
  if (settings.help) console.log(USAGE);
  else if (settings.parts.every((part) => part in IN_NODE)) await run(undefined, [], settings);
  else {
    const races = chooseRaces(settings);
    const others = [{ engine: 'sprites/kinora' }, { engine: 'kinora-inspector' }];
    pages = await servePages([...races.flatMap(({ contestants }) => contestants), ...others]);
    browser = await launchBrowser();
    // Puppeteer's network monitoring would cost as much as the requests themselves.
    const unwatched = await connect({ browserWSEndpoint: browser.wsEndpoint(), networkEnabled: false });
    await browser.disconnect();
    browser = unwatched;
    await run(inTabs(browser, pages.url), races, settings);
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  await browser?.close();
  pages?.close();
}
