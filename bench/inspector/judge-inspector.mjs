import { median } from '../races/race.mjs';
import { measureTabHeap } from '../tabs.mjs';

/** The rewind buffer's limit in bytes, as docs/inspector.md states it. */
const BOUND = 64e6;
const ENTITIES = 50_000;
const WORLDS = [
  ['50,000 sprites', 'sprites', ENTITIES],
  ['200,000 sprites', 'sprites', 200_000],
  ['replaced texts, lists and paths', 'cargo', 300],
];
/** Coprime with the snapshot interval, so some measurements come just before a snapshot and some just after. */
const STEPS_BETWEEN_MEASUREMENTS = 59;
const MEASUREMENTS = 26;
/** The longest delay that still feels instant. */
const MAX_MILLISECONDS = 100;
const MAX_EXTRA = 0.25;
const [TURNS, FRAMES] = [5, 60];

async function open({ browser, url }, workload, count, inspect) {
  const page = await browser.newPage();
  await page.setViewport({ width: 1200, height: 700 });
  await page.goto(`${url}kinora-inspector.html`);
  await page.evaluate(
    async (...given) => {
      window.game = await window.openGame(...given);
      window.find = (selector) => document.querySelector('kinora-inspector').shadowRoot.querySelector(selector);
    },
    workload,
    count,
    inspect,
  );
  return page;
}

/** Measures the peak size of the heap and its array buffers during a run, and how many seconds can then be rewound. */
async function measurePeakMemory(host, workload, count, inspect) {
  const page = await open(host, workload, count, inspect);
  const session = await page.createCDPSession();
  let peak = 0;
  for (let measurement = 0; measurement < MEASUREMENTS; measurement++) {
    await page.evaluate((steps) => game.step(steps), STEPS_BETWEEN_MEASUREMENTS);
    peak = Math.max(peak, await measureTabHeap(session));
  }
  const readSeconds = () => {
    find('[role=tab]').click();
    const { min, max } = find('[type=range]');
    return (max - min) / 60;
  };
  const seconds = inspect ? await page.evaluate(readSeconds) : 0;
  await page.close();
  return { peak, seconds };
}

async function judgeMemory(host, [title, workload, count]) {
  const plain = await measurePeakMemory(host, workload, count, false);
  const { peak, seconds } = await measurePeakMemory(host, workload, count, true);
  const extra = peak - plain.peak;
  return {
    title: `Rewind buffer, ${title}`,
    wanted: `at most ${BOUND / 1e6} MB`,
    measured: `${(extra / 1e6).toFixed(1)} MB for ${seconds.toFixed(1)} s`,
    met: extra <= BOUND && seconds > 0,
  };
}

/** Runs in the page. Returns the mean time of a frame, including the inspector's own animation frame callback. */
async function timeFrames(count) {
  let total = 0;
  for (let frame = 0; frame < count; frame++) {
    const start = await new Promise((resolve) => {
      // Callbacks run in the order in which they were requested, so this one runs after the inspector's.
      requestAnimationFrame(() => resolve(window.frameBegan));
    });
    game.advance(1 / 60);
    document.body.getBoundingClientRect();
    total += performance.now() - start;
  }
  return total / count;
}

/** Runs in the page. Records when the first callback of each frame begins. */
function noteFrameStarts() {
  const request = window.requestAnimationFrame.bind(window);
  let last;
  window.requestAnimationFrame = (callback) =>
    request((now) => {
      if (now !== last) window.frameBegan = performance.now();
      last = now;
      callback(now);
    });
}

/** Runs in the page. Times each action in the inspector's panel, and throws if an action had no effect. */
function timeUses(turn) {
  const time = (target, event, isDone) => {
    const start = performance.now();
    target.dispatchEvent(event);
    target.getBoundingClientRect();
    const taken = performance.now() - start;
    if (!isDone()) throw new Error(`the inspector did not answer ${event.type}`);
    return taken;
  };
  const enter = (selector, value, isDone) => time(Object.assign(find(selector), { value }), new Event('input'), isDone);
  const subject = () => find('.subject').textContent;
  const times = { search: enter('[type=search]', 'dot', () => find('.count').textContent === '500 found') };
  enter('[type=search]', '', () => true);
  const end = new KeyboardEvent('keydown', { key: 'End' });
  times['jump to the end'] = time(find('.tree'), end, () => subject().endsWith('#50000'));
  find('.pick').click();
  const { x, y } = game.world.get(1 + turn, game.world.registry.byName.get('Transform'));
  const click = new PointerEvent('pointerdown', { clientX: x, clientY: y });
  times.pick = time(find('.outlines'), click, () => !find('.subject').hidden && !subject().endsWith('#50000'));
  find('.pick').click();
  const tick = Number(find('[type=range]').max) - 1 - 23 * turn;
  times.rewind = enter('[type=range]', tick, () => game.world.tick === tick);
  return times;
}

async function judgeSpeed(host) {
  const pages = [await open(host, 'sprites', ENTITIES, false), await open(host, 'sprites', ENTITIES, true)];
  const frames = pages.map(() => []);
  for (const page of pages) await page.evaluate(noteFrameStarts);
  for (let turn = 0; turn <= TURNS; turn++) {
    for (const [index, page] of pages.entries()) {
      await page.bringToFront();
      const time = await page.evaluate(timeFrames, FRAMES);
      if (turn > 0) frames[index].push(time);
    }
  }
  const uses = [];
  for (let turn = 0; turn < TURNS; turn++) uses.push(await pages[1].evaluate(timeUses, turn));
  for (const page of pages) await page.close();
  const [plain, inspected] = frames.map(median);
  const frame = {
    title: 'Inspector, 50,000 entities: a frame',
    wanted: `under ${100 * MAX_EXTRA}% more`,
    measured: `${inspected.toFixed(1)} ms, and ${plain.toFixed(1)} ms without`,
    met: inspected < plain * (1 + MAX_EXTRA),
  };
  const judgeUse = (use) => {
    const time = median(uses.map((times) => times[use]));
    const [wanted, measured] = [`under ${MAX_MILLISECONDS} ms`, `${time.toFixed(1)} ms`];
    return { title: `Inspector, 50,000 entities: ${use}`, wanted, measured, met: time < MAX_MILLISECONDS };
  };
  return [frame, ...Object.keys(uses[0]).map(judgeUse)];
}

/** Checks the inspector's speed in a large world, and the real memory use of its rewind buffer. */
export async function judgeInspector(host, progress) {
  progress('timing the inspector');
  const verdicts = await judgeSpeed(host);
  for (const world of WORLDS) {
    progress(`weighing the rewind buffer with ${world[0]}`);
    verdicts.push(await judgeMemory(host, world));
  }
  return verdicts;
}
