import { expect, test } from 'vitest';
import { agreeInNode, runInNode } from '../support/in-node.js';
import { libraries } from '../support/libraries.js';

test.each([undefined, 'timeout', 'raf', 'synched'])('the ticker keeps the same time in the mode %s', (mode) => {
  const notes = agreeInNode(({ Ticker }, { advance, note }, timingMode) => {
    const read = () =>
      note(
        Ticker.getTime(),
        Ticker.getTime(true),
        Ticker.getEventTime(),
        Ticker.getEventTime(true),
        Ticker.getTicks(),
        Ticker.getTicks(true),
        Ticker.getMeasuredFPS(),
        Ticker.getMeasuredFPS(2),
        Ticker.getMeasuredTickTime(),
        Ticker.interval,
        Ticker.framerate,
      );
    read();
    if (timingMode) Ticker.timingMode = timingMode;
    const listener = Ticker.on('tick', ({ type, delta, paused, time, runTime }) =>
      note(type, delta, paused, time, runTime),
    );
    const changes = [
      () => {},
      () => Ticker.setFPS(30),
      () => Object.assign(Ticker, { paused: true }),
      () => Object.assign(Ticker, { paused: false, interval: 70 }),
      () => Object.assign(Ticker, { maxDelta: 10, framerate: 60 }),
      () => Ticker.off('tick', listener),
      () => Ticker.reset(),
      () => Ticker.addEventListener('tick', listener),
    ];
    for (const change of changes) {
      change();
      advance(230);
      read();
      note(Ticker.getFPS(), Ticker.getInterval(), Ticker.hasEventListener('tick'));
    }
  }, mode);
  expect(notes.filter(([type]) => type === 'tick').length).toBeGreaterThan(20);
});

test('a second copy of the script keeps the first one’s classes, and what the page has added', () => {
  const notes = runInNode(
    'ours',
    (createjs, { note }, script) => {
      const { Ticker } = Object.assign(createjs, { own: 1 });
      // biome-ignore lint/security/noGlobalEval: it stands for a second script tag.
      globalThis.eval(script);
      note(globalThis.createjs.Ticker === Ticker, globalThis.createjs.own);
    },
    libraries().ours,
  );
  expect(notes).toEqual([[true, 1]]);
});
