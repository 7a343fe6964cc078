import { PORTABLE_RACES } from '../races/all-races.mjs';
import { drawChart } from '../races/chart.mjs';
import { runRace, titleOf } from '../races/race.mjs';
import { judgeTargets, listFaults, tabulateTimes, tabulateVerdicts } from '../races/report.mjs';
import { inFrames } from './frames.mjs';

const find = (selector) => document.querySelector(selector);
const [form, status] = [find('form'), find('[role=status]')];
const makerOf = ({ name }) => name.split(/[ ,]/)[0];

function create(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function createTable([headings, ...rows]) {
  const line = (tag, cells) => create('tr', {}, ...cells.map((text) => create(tag, {}, text)));
  const table = create('table', {}, line('th', headings), ...rows.map((row) => line('td', row)));
  return create('div', { className: 'table', tabIndex: 0 }, table);
}

function showRace(outcome, verdicts) {
  const chart = new DOMParser().parseFromString(drawChart([outcome]), 'image/svg+xml').documentElement;
  chart.ariaHidden = 'true';
  find('#races-run').append(
    create('h2', {}, outcome.title),
    chart,
    createTable(tabulateTimes(outcome)),
    ...listFaults(outcome).map((fault) => create('p', { className: 'fault' }, fault)),
    verdicts.length > 0 ? createTable(tabulateVerdicts(verdicts)) : '',
  );
}

function offerToSave(record) {
  const link = find('#save');
  URL.revokeObjectURL(link.href);
  link.href = URL.createObjectURL(new Blob([JSON.stringify(record, null, 2)], { type: 'application/json' }));
  find('#results').hidden = false;
}

function describeMachine() {
  const gl = document.createElement('canvas').getContext('webgl');
  const named = gl?.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL;
  const graphics = gl ? gl.getParameter(named ?? gl.RENDERER) : 'no WebGL';
  gl?.getExtension('WEBGL_lose_context')?.loseContext();
  return `${navigator.userAgent}, ${navigator.hardwareConcurrency} cores, ${graphics}`;
}

async function run(races, turns, signal) {
  const record = { machine: describeMachine(), races: {}, verdicts: [] };
  const host = inFrames(find('#stage'), signal);
  for (const [index, { part, ...race }] of races.entries()) {
    const progress = (doing, fraction) => {
      status.textContent = `Workload ${index + 1} of ${races.length}. ${doing}`;
      find('progress').value = (index + fraction) / races.length;
    };
    const outcome = await runRace(host, race, { turns, progress, signal });
    const verdicts = judgeTargets(part, PORTABLE_RACES[part], outcome.results);
    // The last run's results stay until there are new ones.
    if (index === 0) find('#races-run').replaceChildren();
    record.races[part] = outcome;
    record.verdicts.push(...verdicts);
    showRace(outcome, verdicts);
    offerToSave(record);
  }
}

async function start() {
  const choices = new FormData(form);
  const races = choices.getAll('race').flatMap((part) => {
    const contestants = PORTABLE_RACES[part].contestants.filter((one) =>
      choices.getAll('engine').includes(makerOf(one)),
    );
    return contestants.length > 0 ? { ...PORTABLE_RACES[part], part, contestants } : [];
  });
  if (races.length === 0) return 'Choose a workload, and an engine that runs it.';
  const stopping = new AbortController();
  find('#stop').onclick = () => stopping.abort();
  [form.inert, find('#running').hidden] = [true, false];
  find('#stop').focus();
  find('#running').scrollIntoView({ block: 'nearest' });
  const wakeLock = await navigator.wakeLock?.request().catch(() => undefined);
  try {
    await run(races, choices.has('brief') ? 1 : undefined, stopping.signal);
    return 'Done.';
  } catch (error) {
    return stopping.signal.aborted ? 'Stopped.' : `The benchmark failed: ${error.message}`;
  } finally {
    [form.inert, find('#running').hidden] = [false, true];
    find('#run').focus();
    wakeLock?.release();
  }
}

const choice = (name, value, text, checked) =>
  create('label', {}, create('input', { type: 'checkbox', name, value, checked }), text);
for (const [part, race] of Object.entries(PORTABLE_RACES))
  find('#races').append(choice('race', part, titleOf(race), part === 'sprites'));
for (const maker of new Set(PORTABLE_RACES.sprites.contestants.map(makerOf)))
  find('#engines').append(choice('engine', maker, maker, true));

find('#all').addEventListener('click', () => {
  const boxes = [...form.elements.race];
  const checked = !boxes.every((box) => box.checked);
  for (const box of boxes) box.checked = checked;
});
form.addEventListener('submit', async (event) => {
  event.preventDefault();
  status.textContent = await start();
});
