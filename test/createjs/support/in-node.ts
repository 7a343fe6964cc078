import { createContext, Script } from 'node:vm';
import { createCanvas, Image, ImageData } from '@napi-rs/canvas';
import { expect } from 'vitest';
import { makeKit } from './kit.js';
import { libraries } from './libraries.js';
import { expectSameNotes } from './same-notes.js';

const compiled = {};

/** Just enough of a page, with real canvases, and a clock that moves only by `advance(milliseconds)`. */
function makePage() {
  let now = 1000;
  let lastId = 0;
  const timers = new Map();
  const add = (call, wait, every) => {
    timers.set(++lastId, { call, due: now + (wait || 0), every });
    return lastId;
  };
  const cancel = (id) => void timers.delete(id);
  const element = () => ({ canPlayType: () => '', style: {}, addEventListener() {}, removeEventListener() {} });
  const page = {
    ...element(),
    console: { ...console, warn() {} },
    AbortController,
    Image,
    ImageData,
    navigator: { userAgent: '' },
    location: {},
    document: {
      createElement: (tag) => (tag === 'canvas' ? Object.assign(createCanvas(300, 150), element()) : element()),
    },
    performance: { now: () => now },
    setTimeout: (call, wait) => add(call, wait),
    setInterval: (call, wait) => add(call, wait, wait),
    requestAnimationFrame: (call) => add(call, 16 - (now % 16)),
    clearTimeout: cancel,
    clearInterval: cancel,
    cancelAnimationFrame: cancel,
    advance(milliseconds) {
      const end = now + milliseconds;
      for (;;) {
        const [id, timer] = [...timers].sort(([, one], [, other]) => one.due - other.due)[0] ?? [];
        if (!(timer?.due <= end)) break;
        now = Math.max(now, timer.due);
        if (timer.every) timer.due += timer.every;
        else timers.delete(id);
        timer.call(now);
      }
      now = Math.max(now, end);
    },
  };
  return createContext(Object.assign(page, { window: page, self: page }));
}

/** Runs `program(createjs, kit, ...args)` on one library, in a page of its own, and gives its notes. */
export function runInNode(library: 'original' | 'ours', program, ...args) {
  const page = makePage();
  compiled[library] ??= new Script(libraries()[library], { filename: `${library}.js` });
  compiled[library].runInContext(page);
  const text = `(() => {
    const kit = { ...(${makeKit})(), advance };
    (${program})(createjs, kit, ...${JSON.stringify(args)});
    return JSON.stringify(kit.notes);
  })()`;
  return JSON.parse(new Script(text, { filename: 'program.js' }).runInContext(page, { timeout: 50_000 }));
}

/** Expects a program to take the same notes on both libraries. It is sent as text, and its arguments as JSON. */
export function agreeInNode(program, ...args) {
  const expected = runInNode('original', program, ...args);
  expect(expected.length).toBeGreaterThan(0);
  expectSameNotes(runInNode('ours', program, ...args), expected);
  return expected;
}
