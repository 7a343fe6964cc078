import { test } from 'vitest';
import { agreeInNode } from '../support/in-node.js';

/** Nests clips at random, and then ticks and draws them while a page and their own frame scripts interfere. */
function program({ MovieClip, Container, DisplayObject, Tween, Event, Ease }, { note, seeded }, firstSeed, count) {
  const context = document.createElement('canvas').getContext('2d');
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const { whole, pick, chance } = seeded(seed);
    const clips = [];
    const everything = [];
    let log = [];
    let mischief = 10;
    const mode = () => pick(['independent', 'independent', 'synched', 'single']);
    const frame = () => pick([whole(0, 9), whole(0, 3), 'middle', 'nowhere']);
    const named = (object) => {
      object.name = `n${everything.push(object)}`;
      for (const type of ['added', 'removed']) object.on(type, () => log.push(`${type} ${object.name}`));
      return object;
    };
    const meddle = (clip) =>
      pick([
        () => clip.gotoAndPlay(frame()),
        () => clip.gotoAndStop(frame()),
        () => clip.stop(),
        () => clip.play(),
        () => clip.addChildAt(named(new DisplayObject()), whole(0, clip.numChildren)),
        () => clip.removeChildAt(whole(0, 2)),
        () => clip.children.reverse(),
        () => clip.set(pick([{ autoReset: false }, { actionsEnabled: false }, { loop: 0 }, { mode: mode() }])),
        () => clip.set({ framerate: pick([null, 20, 45]) }),
        () => pick(clips).addChild(pick(everything.filter((each) => !each.children)) ?? new DisplayObject()),
      ])();
    const makeChild = (depth) => (depth > 0 && chance(0.6) ? makeClip(depth - 1, mode()) : named(new DisplayObject()));
    const keyframe = (child) => ({
      x: whole(0, 50),
      ...(child.timeline && chance(0.5) && { startPosition: whole(0, 5), mode: mode() }),
    });

    function makeClip(depth, ownMode) {
      const [startPosition, labels] = [whole(0, 3), { middle: 2 }];
      const loop = pick([true, true, false, undefined, 1]);
      const clip = chance(0.5)
        ? new MovieClip(ownMode, startPosition, loop, labels)
        : new MovieClip({ mode: ownMode, startPosition, loop, labels, reversed: chance(0.1), paused: chance(0.1) });
      clips.push(named(clip));
      const scripts = Tween.get(clip);
      for (let left = whole(0, 4); left > 0; left--) {
        const isQuiet = chance(0.7);
        scripts.call(() => {
          log.push(`script ${clip.name} ${left}`);
          if (!isQuiet && mischief-- > 0) meddle(chance(0.7) ? clip : pick(clips));
        });
        scripts.wait(whole(1, 3));
      }
      clip.timeline.addTween(scripts);
      for (let layers = whole(0, 3); layers > 0; layers--) {
        const cast = [makeChild(depth), makeChild(0), makeChild(0)];
        const isState = chance(0.5);
        const layer = Tween.get(isState ? {} : cast[0].set({ _off: chance(0.2) }));
        for (let keys = whole(1, 4); keys > 0; keys--) {
          const shown = cast.filter(() => chance(0.6)).map((t) => (chance(0.5) ? { t } : { t, p: keyframe(t) }));
          if (isState) layer.to({ state: chance(0.3) ? shown.reverse() : shown }, whole(0, 3));
          else layer.to({ ...keyframe(cast[0]), _off: chance(0.25) }, whole(0, 4), pick([null, Ease.get(1)]));
          if (chance(0.4)) layer.wait(whole(1, 2), chance(0.2));
        }
        clip.timeline.addTween(layer.wait(1));
      }
      if (chance(0.5)) clip._renderFirstFrame();
      return clip;
    }

    const describe = ({ name, x, currentFrame, currentLabel, paused, startPosition, children }) =>
      `${[name, x.toFixed(6), currentFrame, currentLabel, paused, startPosition]}(${children?.map(describe) ?? ''})`;
    const root = new Container();
    root.addChild(makeClip(2, 'independent'));
    for (let turn = 0; turn < 25; turn++) {
      if (chance(0.25)) meddle(pick(clips));
      else root._tick(new Event('tick').set({ delta: pick([16, 33, 120]) }));
      if (chance(0.8)) root.draw(context);
      note(`seed ${seed}`, turn, log.join(), describe(root));
      log = [];
    }
  }
}

test('random nests of clips show the same frames and children, and run the same scripts', () => {
  agreeInNode(program, 1, 150);
});
