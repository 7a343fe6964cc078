import { expect, test } from 'vitest';
import { agreeInNode, runInNode } from '../support/in-node.js';

test('props give the same defaults and coercions', () => {
  agreeInNode(({ AbstractTween, Tween, Timeline, TweenJS }, { note, attempt }) => {
    const flags = { useTicks: 1, bounce: 1, reversed: 1, ignoreGlobalPause: 1, paused: 1 };
    for (const props of [undefined, null, flags, { loop: true, timeScale: 0 }, { loop: 2, pluginData: { a: 1 } }]) {
      for (const made of [new AbstractTween(props), new Tween({}, props), new Timeline(props)]) {
        note(made, made.paused, made.currentLabel, made.getLabels(), String(made), made instanceof AbstractTween);
        attempt(() => made.clone());
      }
    }
    note(Tween.get({}, { position: 4 }), TweenJS);
  });
});

test('values that are not numbers change at the end of a step, and odd durations count as in the original', () => {
  agreeInNode(({ Tween }, { note }) => {
    const target = { text: '1', number: 1, empty: null, flag: true, lost: 1 };
    const ends = {
      __proto__: { inherited: 1 },
      text: 5,
      number: '5',
      empty: 5,
      flag: false,
      fresh: 3,
      lost: undefined,
    };
    const tween = Tween.get(target).w(-3).w('5').t(ends, '10').to(null, 3).wait().to({ number: 0 }, -4).wait(2);
    for (const position of [0, 10, 15, 18, 20, 0]) note(tween.setPosition(position), target, tween.duration);
  });
});

test('calls get their scope and arguments, and a tween needs no target to make them', () => {
  agreeInNode(({ Tween }, { note }) => {
    const [target, other] = [{ name: 'target' }, { name: 'other' }];
    function heard(...given) {
      note(this.name, given[0] instanceof Tween || given);
    }
    Tween.get(target).c(heard).call(heard, [1, 2]).call(heard, [], other).s({ a: 1 }).set({ b: 2 }, other);
    Tween.get(null).wait(5).call(heard, null, other);
    Tween.tick(10);
    note(target, other, Tween.hasActiveTweens());
  });
});

test('the Ticker drives tweens until a page takes Tween off it', () => {
  agreeInNode(({ Tween, Ticker }, { note, advance }) => {
    note(Ticker.hasEventListener('tick'));
    const target = { x: 0, y: 0, z: 0 };
    Tween.get(target, { onComplete: ({ type }) => note(type) }).to({ x: 100 }, 300);
    Tween.get(target, { ignoreGlobalPause: true, onChange: (event) => note(event.target.position) }).to({ y: 1 }, 400);
    Tween.get(target, { useTicks: true }).to({ z: 100 }, 100);
    for (const paused of [false, true, false]) {
      Ticker.paused = paused;
      advance(200);
      note(target);
    }
    Ticker.removeEventListener('tick', Tween);
    Tween.get(target).to({ x: 0 }, 100);
    advance(200);
    note(target);
    for (let tween = Tween._tweenHead; tween; tween = tween._next) note(tween.duration, tween === Tween._tweenTail);
    Tween.removeAllTweens();
    note(target, Tween.hasActiveTweens(target));
  });
});

test('labels resolve, sort and follow the position', () => {
  agreeInNode(({ Tween, Timeline }, { note }) => {
    const tween = Tween.get({}).wait(5).label('a').wait(5).label('b').label('c').wait(2);
    note(Tween.get({}).resolve('a'), new Timeline().resolve('a'));
    for (const name of ['a', 'nowhere', '3', 4.5, null, undefined]) note(tween.resolve(name));
    tween.addLabel('early', 1);
    tween.gotoAndStop('b');
    note(tween.getLabels(), tween.currentLabel, tween.getCurrentLabel(6), tween.getCurrentLabel(0));
    tween.setLabels({ z: 9, y: 2 });
    note(tween.getLabels(), tween.currentLabel, tween.setPaused(false) === tween, tween.getPaused());
  });
});

test('a timeline takes the old arguments, and tweens from another', () => {
  agreeInNode(({ Tween, Timeline }, { note }) => {
    const [short, long] = [Tween.get({ x: 0 }).to({ x: 1 }, 10), Tween.get({}, { loop: 2 }).wait(20)];
    const first = new Timeline([short, long], { start: 2 }, { loop: true, paused: true, position: 5 });
    const second = new Timeline(null, { end: 9 }, { useTicks: true });
    note(first, second.addTween(long, short) === short, first.tweens.length, second.getLabels());
    short.wait(100);
    second.updateDuration();
    note(second, second.removeTween(short, long), second.removeTween(short), second.duration);
  });
});

test('a page can subclass Tween the old way, and patch its methods', () => {
  agreeInNode(({ Tween, extend, promote }, { note }) => {
    function Slow(target) {
      this.Tween_constructor(target, { timeScale: 0.5 });
    }
    extend(Slow, Tween).to = function (values) {
      return this.Tween_to(values, 10);
    };
    promote(Slow, 'Tween');
    const { tick } = Tween;
    Tween.tick = (delta, paused) => tick(delta * 2, paused);
    const { target } = new Slow({ x: 0 }).to({ x: 10 });
    Tween.handleEvent({ type: 'tick', delta: 6 });
    note(target);
  });
});

test('the method names that 1.0 dropped do what they once did', () => {
  const notes = runInNode('ours', ({ Tween }, { note }) => {
    const target = { x: 0 };
    const first = Tween.get(target).wait(9);
    const tween = Tween.get(target, null, { css: true }, true).wait(2).call(note, ['called']).to({ x: 8 }, 8);
    note(first.paused, tween.pluginData);
    tween.setPosition(4, Tween.NONE);
    tween.setPosition(0, Tween.REVERSE);
    tween.tick(6);
    note(target.x);
  });
  expect(notes).toEqual([[true, { css: true }], 'called', 'called', 4]);
});

test('every ease has the same values, also beyond its ends', () => {
  agreeInNode(({ Ease }, { note, attempt }) => {
    const given = { get: [[-2], [-0.4], [0], [0.7], [3]], getPow: [[1], [2.5], [7]], getBack: [[0], [3]] };
    for (const name of Object.keys(Ease).sort()) {
      const lists = given[name.replace(/(In|Out)+$/, '')] ?? [[1.5, 0.4]];
      for (const ease of name.startsWith('get') ? lists.map((list) => Ease[name](...list)) : [Ease[name]])
        for (const progress of [-0.1, 0, 0.013, 0.31, 0.5, 0.67, 0.93, 1, 1.1]) note(name, progress, ease(progress));
    }
    attempt(() => typeof new Ease());
  });
});
