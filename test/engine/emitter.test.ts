import { getEventListeners } from 'node:events';
import { Emitter } from 'kinora';
import { expect, test, vi } from 'vitest';

test('a once listener fires once, and one removed in mid-dispatch does not fire', () => {
  const [emitter, calls] = [new Emitter(), []];
  const third = () => calls.push('C');
  emitter.once('go', () => calls.push('A'));
  emitter.on('go', () => calls.push('B') && emitter.off('go', third));
  emitter.on('go', third);
  emitter.on('go', () => calls.push('D'));
  emitter.emit('go');
  emitter.emit('go');
  expect(calls.join(' ')).toBe('A B D B D');
});

test('a listener added during a dispatch is first called by the next one, and a once listener cannot be re-entered', () => {
  const [emitter, heard] = [new Emitter(), []];
  emitter.once('go', (value) => {
    heard.push(`first ${value}`);
    emitter.on('go', (next) => heard.push(`second ${next}`));
    emitter.emit('go', 2);
  });
  emitter.emit('go', 1);
  expect(heard).toEqual(['first 1', 'second 2']);
});

test('a signal removes a listener, and is released when the listener is removed in another way', () => {
  const [emitter, listener, stopper] = [new Emitter(), vi.fn(), new AbortController()];
  emitter.on('other', listener, { signal: stopper.signal })();
  expect(getEventListeners(stopper.signal, 'abort')).toEqual([]);
  emitter.on('go', listener, { signal: stopper.signal });
  emitter.emit('go');
  stopper.abort();
  emitter.on('go', listener, { signal: stopper.signal });
  emitter.emit('go');
  expect([listener.mock.calls.length, emitter.has('go')]).toEqual([1, false]);
});

test('off with no listener clears an event, and with no arguments clears all events', () => {
  const emitter = new Emitter();
  for (const name of ['one', 'one', 'two']) emitter.on(name, () => {});
  emitter.off('one');
  expect([emitter.has('one'), emitter.has('two')]).toEqual([false, true]);
  emitter.off();
  expect(emitter.has('two')).toBe(false);
  expect(() => emitter.on('one', 5)).toThrow('the listener is 5');
});
