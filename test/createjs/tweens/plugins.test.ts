import { expect, test } from 'vitest';
import { agreeInNode, runInNode } from '../support/in-node.js';

test('hooks are called in the same order with the same steps and values', () => {
  agreeInNode(({ Tween, Ease }, { note }) => {
    const describe = ({ t, d, index, passive, props, prev }) => [t, d, index, passive, props, prev.props];
    const install = (ID, priority, starts = {}, changes = {}) =>
      Tween._installPlugin({
        ID,
        priority,
        init(tween, name, value) {
          note(ID, 'init', name, value);
          tween._addPlugin(this);
          return starts[name];
        },
        step(tween, step, values) {
          note(ID, 'step', describe(step), values);
          if (values.wide) tween._injectProp('tall', values.wide * 2);
        },
        change(_, step, name, ...rest) {
          note(ID, 'change', step.index, name, rest);
          return changes[name];
        },
      });
    install('plain');
    install('high', 5, { hidden: Tween.IGNORE, y: 50 }, { y: 7 });
    install('same', 0, { empty: null }, { kept: Tween.IGNORE });
    install('low', -1, {}, { x: null });
    install(undefined, 1);
    const target = { x: 1, y: 2, kept: 3, tall: 1, empty: 4 };
    const tween = Tween.get(target).wait(3).to({ x: 5, hidden: 4 }, 10, Ease.quadIn);
    tween.to({ y: 1, kept: 9, wide: 4, hidden: 1, empty: 0 }, 10).wait(5).to({ wide: 1 }, 2);
    for (const position of [1, 8, 18, 25, 29, 30]) note(tween.setPosition(position), target);
  });
});

test('plugins can rewrite a step, keep notes, and write somewhere else', () => {
  agreeInNode(({ Tween }, { note }) => {
    const relative = {
      ID: 'Relative',
      init: (tween) => void (tween.pluginData.isAbsolute || tween._addPlugin(relative)),
      step(_, step, values) {
        for (const name in values)
          if (/^[+-]/.test(values[name])) step.props[name] = step.prev.props[name] + Number(values[name]);
      },
      change() {},
    };
    const styled = {
      ID: 'Styled',
      priority: 100,
      init(tween, name) {
        const style = tween.target.style[name];
        if (!style) return undefined;
        tween._addPlugin(styled);
        tween.pluginData[name] = style.replace(/^\d+/, '');
        return Number.parseFloat(style);
      },
      step() {},
      change({ target, pluginData }, _, name, value) {
        if (!pluginData[name]) return undefined;
        target.style[name] = value + pluginData[name];
        return Tween.IGNORE;
      },
    };
    for (const plugin of [relative, styled]) Tween._installPlugin(plugin);
    for (const pluginData of [{}, { isAbsolute: true }]) {
      const target = { x: 10, style: { left: '20px' } };
      const tween = Tween.get(target, { pluginData }).to({ x: '+5', left: '+10' }, 10).to({ x: '-20' }, 10);
      for (const position of [5, 15, 20]) note(tween.setPosition(position), target);
    }
  });
});

test('a plugin written for 0.6 serves the properties that it names', () => {
  const notes = runInNode('ours', ({ Tween }, { note }) => {
    const plugin = {
      init: (_tween, _name, value) => value * 10,
      step: (_tween, _name, from, to, injected) => Object.assign(injected, { span: to - from }),
      tween: (_tween, name, value, from, to, ratio, isWait) => `${[value, from[name], to[name], ratio, isWait]}`,
    };
    Tween.installPlugin(plugin, ['x']);
    const tween = Tween.get({ x: 1, y: 1, span: 0 }, { paused: true }).to({ x: 30, y: 3 }, 10).wait(4);
    for (const position of [5, 11]) note(tween.setPosition(position) ?? tween.target);
  });
  expect(notes).toEqual([
    { x: '20,10,30,0.5,false', y: 2, span: 10 },
    { x: '30,30,30,0.25,true', y: 3, span: 20 },
  ]);
});

function program({ Tween, Ease, MotionGuidePlugin }, { note, seeded }, firstSeed, count) {
  note(MotionGuidePlugin.install() === Tween.IGNORE, MotionGuidePlugin.ID, MotionGuidePlugin.priority);
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const { whole, pick, chance } = seeded(seed);
    const target = { x: 5, y: 5, rotation: pick([0, 30, -400]), alpha: 1 };
    const tween = Tween.get(target, { paused: true, reversed: chance(0.1) });
    for (let steps = whole(1, 3); steps > 0; steps--) {
      const guide = {
        path: Array.from({ length: 2 + 4 * whole(1, 3) }, () => whole(-999, 999) / 10),
        orient: pick([undefined, 'fixed', 'auto', 'cw', 'ccw']),
        ...pick([{}, {}, { start: 0.83, end: 0.21 }, { start: 1, end: 0 }, { end: 0.37 }]),
      };
      if (chance(0.3)) tween.to(pick([{ rotation: 45 }, { x: 9 }, { alpha: 0 }]), 10);
      const others = pick([{}, { rotation: whole(-800, 800) }, { x: 1, alpha: 0.5 }]);
      tween.to({ ...others, guide }, 20, pick([null, Ease.backInOut])).wait(pick([0, 5]));
    }
    for (const position of [0, 3, 11, 20, 22, 37, 48, 64, 200, 7]) {
      tween.setPosition(position);
      note(`seed ${seed}`, position, ...['x', 'y', 'rotation', 'alpha'].map((name) => Math.round(target[name] * 1e5)));
    }
  }
}

test('random motion guides give the same positions and rotations', () => {
  agreeInNode(program, 1, 200);
});

test('a guide is drawn for debugging as in the original', () => {
  agreeInNode(({ MotionGuidePlugin }, { note }) => {
    const context = document.createElement('canvas').getContext('2d');
    const guide = { path: [9, 9, 9, 60, 60, 60, 99, 60, 99, 9], start: 0.1, end: 0.6 };
    note(MotionGuidePlugin.debug(guide), MotionGuidePlugin.debug(guide, context, [0.5, 1]));
    note(context.getImageData(0, 0, 110, 70).data.join(''));
  });
});

test('a faulty guide is logged by its cause, and the rest of its step plays', () => {
  const notes = runInNode('ours', ({ Tween, MotionGuidePlugin }, { note }) => {
    console.error = note;
    MotionGuidePlugin.install();
    const path = [0, 0, 1, 1, 2, 2];
    for (const guide of [{}, { path: [...path, 3] }, { path, end: 'far' }, { path, orient: 'up' }]) {
      const tween = Tween.get({ x: 0 }).to({ x: 4, guide }, 10);
      tween.setPosition(5);
      note(tween.target.x);
    }
  });
  expect(notes).toEqual(['path', 'path', 'end', 'orient'].flatMap((cause) => [expect.stringContaining(cause), 2]));
});
