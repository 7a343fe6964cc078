import { test } from 'vitest';
import { agreeInNode } from '../support/in-node.js';

test('an event goes down to its target and up again, until it is stopped', () => {
  agreeInNode(({ Container, Event }, { note }) => {
    const chain = ['top', 'middle', 'leaf'].map((name) => new Container().set({ name }));
    chain[0].addChild(chain[1]).addChild(chain[2]);
    let [calls, stopAt, how] = [0, 0, ''];
    for (const each of chain) {
      for (const useCapture of [false, true, false, true]) {
        const listener = (event) => {
          note(each.name, useCapture, event.eventPhase, event.target.name, event.currentTarget.name);
          if (++calls === stopAt) event[how]();
        };
        each.addEventListener('poke', listener, useCapture);
      }
    }
    for (how of ['stopPropagation', 'stopImmediatePropagation', 'preventDefault']) {
      for (stopAt = 0; stopAt <= 12; stopAt++) {
        for (const flags of [0, 1, 2, 3]) {
          calls = 0;
          note(chain[2].dispatchEvent(new Event('poke', flags & 1, flags & 2)));
          note(chain[0].dispatchEvent('poke', flags & 1, flags & 2));
        }
      }
    }
  });
});

test('random listeners that come and go in mid-dispatch are called in the same order', () => {
  agreeInNode(({ Container, Event }, { note, seeded }) => {
    for (let seed = 1; seed <= 40; seed++) {
      const random = seeded(seed);
      const chain = [0, 1, 2].map((name) => new Container().set({ name }));
      chain[0].addChild(chain[1]).addChild(chain[2]);
      const listeners = [];
      const meddle = (event) => {
        const [on, type, useCapture] = [random.pick(chain), random.pick('ab'), random.chance(0.3)];
        random.pick([
          () => on.addEventListener(type, random.pick(listeners), useCapture),
          () => on.addEventListener(type, random.pick(listeners), useCapture),
          () =>
            listeners.push(on.on(type, random.pick(listeners.slice(0, 4)), null, random.chance(0.5), 7, useCapture)),
          () => on.off(type, random.pick(listeners), useCapture),
          () => random.chance(0.2) && on.removeAllEventListeners(random.pick(['a', undefined])),
          () => event?.remove(),
          () => note(on.hasEventListener(type), on.willTrigger(type)),
        ])();
      };
      for (const index of [0, 1, 2, 3]) {
        const handleEvent = function (event, data) {
          note(index, event.eventPhase, event.currentTarget.name, data, this?.name);
          meddle(event);
        };
        listeners.push(index % 2 ? handleEvent : { name: 'object', handleEvent });
      }
      for (let turn = 0; turn < 60; turn++) {
        meddle();
        random.pick(chain).dispatchEvent(random.chance(0.5) ? random.pick('ab') : new Event(random.pick('ab'), true));
      }
    }
  });
});

test('the mixin, plain objects as events, and an event that is dispatched twice', () => {
  agreeInNode(({ EventDispatcher, Event, ErrorEvent }, { note }) => {
    function Bell() {}
    EventDispatcher.initialize(Bell.prototype);
    const [one, other] = [new Bell(), new Bell()];
    note(
      Object.keys(Bell.prototype)
        .filter((name) => name[0] !== '_')
        .sort(),
      one.hasEventListener('ring'),
    );
    const event = new Event('ring', false, true).set({ loudness: 3 });
    const scope = {};
    one.on('ring', (given) => note(given === event, given.loudness, given.target === one, String(given)));
    one.on(
      'ring',
      function () {
        note(this === scope);
      },
      scope,
    );
    for (const each of [event, event, { type: 'ring', loudness: 4 }, 'ring']) note(one.dispatchEvent(each));
    note(other.dispatchEvent('ring'), other.willTrigger('ring'), String(new EventDispatcher()));
    note({ ...new ErrorEvent('A', 'b', 3).clone(), timeStamp: 0 }, { ...event.clone(), timeStamp: 0 });
  });
});
