import { test } from 'vitest';
import { agreeInNode } from '../support/in-node.js';
import { seedsTo } from '../support/seeds.js';

const SEEDS = seedsTo(12);

function shuffleAtRandom({ Bitmap, Container, Shape, Stage }, { attempt, note, seeded }, seeds) {
  for (const seed of seeds) {
    const random = seeded(seed);
    const stage = new Stage(document.createElement('canvas')).set({ name: 'stage' });
    const groups = [stage, ...['a', 'b', 'c'].map((name) => new Container().set({ name }))];
    const leaves = [0, 1, 2, 3, 4].map((name) => (name % 2 ? new Shape() : new Bitmap(stage.canvas)).set({ name }));
    const all = [...groups, ...leaves];
    for (const object of all) {
      for (const type of ['added', 'removed', 'tick'])
        object.on(type, ({ target }) => note(type, object.name, target.name, object.parent?.name));
    }
    const named = (value) => (value?.name === undefined ? value : `${value}`);
    for (let step = 0; step < 80; step++) {
      const group = random.pick(groups);
      const child = () => random.pick(all.filter((one) => one !== stage && !one.contains?.(group)));
      const index = () => random.whole(-1, group.numChildren + 1);
      const number = () => random.pick([0, 1, 2, -1, 30, 0.5]);
      const one = random.pick(all);
      const calls = [
        () => group.addChild(child()),
        () => group.addChild(child(), child()),
        () => group.addChildAt(child(), index()),
        () => group.addChildAt(child(), child(), index()),
        () => group.removeChild(child()),
        () => group.removeChild(child(), child()),
        () => group.removeChildAt(index()),
        () => group.removeChildAt(index(), index()),
        () => random.chance(0.2) && group.removeAllChildren(),
        () => group.setChildIndex(child(), index()),
        () => group.swapChildren(child(), child()),
        () => group.swapChildrenAt(index(), index()),
        () => group.sortChildren((first, second) => `${first.name}`.localeCompare(second.name)),
        () => [group.getChildIndex(child()), named(group.getChildAt(index())), named(group.getChildByName('3'))],
        () => one.setTransform(...Array.from({ length: random.whole(0, 9) }, number)),
        () =>
          one.set({ [random.pick(['visible', 'tickEnabled', 'tickChildren'])]: random.chance(0.6), alpha: number() }),
        () => one.setBounds(...random.pick([[], [null], [1, 2, 30, 40]])),
        () => [one.getBounds()?.clone(), one.getTransformedBounds(), one.isVisible(), named(one.stage)],
        () => [one.getConcatenatedDisplayProps(), one.localToGlobal(3, 4), one.getMatrix()],
        () => one !== stage && (({ id: _, children, image, ...rest }) => [children?.map(named), rest])(one.clone(true)),
        () => stage.tick(),
      ];
      const which = random.whole(0, calls.length - 1);
      attempt(() => [seed, which, named(calls[which]())]);
      note(groups.map(({ children }) => children.map(({ name, parent }) => `${name}<${parent?.name}`).join()));
    }
  }
}

test('random changes to a display list give the same answers and events', () =>
  void agreeInNode(shuffleAtRandom, SEEDS));
