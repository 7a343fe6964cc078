import { test } from 'vitest';
import { agreeInNode } from '../support/in-node.js';

/** Builds tweens and timelines at random, and then ticks, seeks and stops them, from outside and from their own actions. */
function program({ Tween, Timeline, Ease }, { note, seeded }, firstSeed, count) {
  const eases = ['linear', 'quadIn', 'cubicOut', 'quintInOut', 'backOut', 'bounceIn', 'circOut', 'elasticOut'];
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const { whole, pick, chance } = seeded(seed);
    const targets = [0, 1, 2].map(() => ({ x: whole(0, 9), y: 0, word: 'a' }));
    const all = [];
    let log = [];
    let mischief = 6;
    const time = () => pick([0, 1, 2, 5, 5, 10, 7.5]);
    const place = () => pick([whole(-2, 45), whole(0, 4) * 5, whole(0, 60) / 2]);
    const options = () => ({
      loop: pick([0, 0, 0, 1, 2, -1, true]),
      bounce: chance(0.3),
      reversed: chance(0.2),
      paused: chance(0.15),
      useTicks: chance(0.1),
      ignoreGlobalPause: chance(0.2),
      timeScale: pick([1, 1, 1, 2, 0.5]),
    });
    const listen = (made) => {
      const index = all.push(made) - 1;
      for (const type of ['change', 'complete']) made.on(type, () => log.push(`${type} ${index}`));
      return made;
    };
    const makeTween = () => {
      const tween = Tween.get(pick(targets), { ...options(), override: chance(0.1) });
      for (let steps = whole(0, 6); steps > 0; steps--) {
        const name = `${all.length}.${steps}`;
        pick([
          () => tween.to({ [pick(['x', 'y'])]: whole(-50, 50) }, time(), Ease[pick(eases)]),
          () => tween.to({ word: name, [pick(['x', 'fresh'])]: whole(0, 9) }, time()),
          () => tween.wait(time(), chance(0.3)),
          () => tween.call(() => log.push(name)),
          () => tween.call(() => log.push(name) && mischief-- > 0 && meddle()),
          () => tween.set({ word: name }, pick([undefined, ...targets])),
          () => tween.label(pick(['one', 'two']) + steps),
          () => tween[pick(['play', 'pause'])](pick([undefined, ...all])),
        ])();
      }
      return listen(tween);
    };
    const meddle = () =>
      pick([
        () => log.push(pick(all).setPosition(place(), chance(0.2), chance(0.3))),
        () => log.push(pick(all).calculatePosition(place())),
        () => pick(all).advance(whole(-5, 12), chance(0.2)),
        () => pick(all).gotoAndPlay(pick([place(), 'one1', 'two2'])),
        () => pick(all).gotoAndStop(pick([place(), 'one2', 'two1'])),
        () => Object.assign(pick(all), { paused: chance(0.5) }),
        () => Object.assign(pick(all), pick([{ reversed: true }, { loop: 1 }, { timeScale: -1 }])),
        () => Tween.removeTweens(pick(targets)),
        makeTween,
      ])();

    for (let made = whole(1, 3); made > 0; made--) makeTween();
    for (let made = whole(0, 2); made > 0; made--) {
      const tweens = [makeTween(), pick(all)];
      const timeline = listen(new Timeline({ ...options(), tweens, labels: { one1: 3, two2: 8 } }));
      if (chance(0.3)) timeline.setPosition(place());
      if (chance(0.5)) timeline.addTween(makeTween());
      if (chance(0.2)) log.push(timeline.removeTween(pick(all)));
    }
    for (let turn = 0; turn < 20; turn++) {
      if (chance(0.6)) Tween.tick(pick([1, 1, 5, 2.5, 13]), chance(0.1));
      else meddle();
      const states = all.map((each) => [each.position, each.rawPosition, each.paused, each.currentLabel].join());
      note(`seed ${seed}`, turn, log.join(), states.join(' '), targets, Tween.hasActiveTweens());
      log = [];
    }
    Tween.removeAllTweens();
  }
}

test('random programs over tweens and timelines give the same values, actions and events', () => {
  agreeInNode(program, 1, 200);
});
