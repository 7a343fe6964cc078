import { MovieClip, Tween } from 'kinora/createjs';
import { expect, test } from 'vitest';
import { agreeInNode, runInNode } from '../support/in-node.js';

test('both forms of the constructor give the same clip', () => {
  agreeInNode(({ MovieClip, Container }, { note, attempt }) => {
    const labels = { late: 4, early: 0 };
    const all = { mode: 'single', startPosition: 2, loop: true, paused: true, reversed: true, frameBounds: [], labels };
    const lists = [[], [null], [{}], [all], [{ loop: 3 }], [null, 3, false, labels], ['synched', 0], [null, 0, 2]];
    for (const given of lists) {
      const clip = new MovieClip(...given);
      note({ ...clip, id: 0, frameBounds: clip.frameBounds }, clip.timeline.paused, clip instanceof Container);
      note(clip.labels, clip.getLabels(), clip.currentLabel, clip.getCurrentLabel(), String(clip), clip.isVisible());
      note(clip.totalFrames, clip.duration, clip.getDuration());
      attempt(() => clip.clone());
    }
    note(MovieClip.INDEPENDENT, MovieClip.SYNCHED, MovieClip.SINGLE_FRAME, MovieClip.inited);
  });
});

test('clips made from one live prototype share nothing but their bounds', () => {
  agreeInNode(({ MovieClip, DisplayObject, Rectangle, Tween }, { note }) => {
    function Symbol_(start) {
      start(this);
      this.dot = new DisplayObject();
      this.timeline.addTween(Tween.get(this.dot).to({ x: 4 }, 2).wait(1));
    }
    Symbol_.prototype = new MovieClip().set({ frameBounds: [1, 2, 3].map((size) => new Rectangle(0, 0, size, size)) });
    const clips = [(clip) => clip.initialize(null, 0, true, {}), (clip) => MovieClip.apply(clip, [{ loop: -1 }])].map(
      (start) => new Symbol_(start).set({ x: 10, scaleY: 2 }),
    );
    for (const [index, clip] of clips.entries()) clip.gotoAndStop(index + 1);
    for (const clip of [...clips, Symbol_.prototype]) {
      note(clip.numChildren, clip.dot?.x, clip.currentFrame, clip.getBounds());
      note(clip.getTransformedBounds());
      clip.setBounds(1, 1, 9, 9);
      note(clip.getBounds());
    }
  });
});

test('a frame rate is inherited through containers, and decides how far a time advances', () => {
  agreeInNode(({ MovieClip, Container, Tween, Event }, { note }) => {
    const [outer, synched, inner] = ['independent', 'synched', 'independent'].map((mode) => new MovieClip(mode, 0));
    for (const clip of [outer, inner]) clip.timeline.addTween(Tween.get({}).wait(50));
    outer.addChild(new Container()).addChild(synched).addChild(inner);
    for (const framerate of [null, 10, -1, 40]) {
      for (const delta of [30, 80, 250, null, 0]) {
        outer.set({ framerate })._tick(new Event('tick').set({ delta }));
        note(outer.currentFrame, inner.currentFrame);
      }
    }
  });
});

test('a cached clip is left as it is when it is drawn', () => {
  agreeInNode(({ MovieClip, Tween }, { note }) => {
    const context = document.createElement('canvas').getContext('2d');
    const clip = new MovieClip('single', 2);
    clip.timeline.addTween(Tween.get({}).wait(9));
    clip.cache(0, 0, 9, 9);
    clip.startPosition = 5;
    for (const ignoreCache of [false, true]) note(clip.draw(context, ignoreCache), clip.currentFrame);
  });
});

test('a frame with no bounds has none, and a mode may be given alone', () => {
  const notes = runInNode('ours', ({ MovieClip }, { note }) => {
    note(new MovieClip({ frameBounds: [null] }).getBounds(), new MovieClip('synched').mode);
  });
  expect(notes).toEqual([[null, 'synched']]);
});

test('a clip reports that it is up to date exactly when drawing would not move it', () => {
  const notes = ['independent', 'synched', 'single'].map((mode) => {
    const clip = new MovieClip(mode, 1);
    clip.timeline.addTween(Tween.get({}, { paused: true }).wait(4));
    const changes = [{}, {}, { startPosition: 6 }, { _synchOffset: 1 }];
    return changes.map((change) => [clip.set(change)._$isUpToDate(), clip._updateState()][0]);
  });
  expect(notes).toEqual([
    [false, true, true, true],
    [false, true, false, false],
    [false, true, false, true],
  ]);
});
