import { expect, test } from 'vitest';
import { agreeInNode, runInNode } from '../support/in-node.js';
import { libraries } from '../support/libraries.js';

test('a game may have a Map and a Set of its own', () => {
  agreeInNode(({ LoadQueue, MovieClip, Shape, Tween }, { note }) => {
    Object.assign(window, { Map: class {}, Set: class {} });
    const clip = new MovieClip();
    clip.timeline.addTween(Tween.get(new Shape()).wait(2));
    clip.advance();
    note(clip.numChildren, new LoadQueue().reset());
  });
});

test('a script that is joined on to this one is not made strict', () => {
  const notes = runInNode(
    'ours',
    // biome-ignore lint/security/noGlobalEval: it stands for a script tag.
    (_, { note }, script) => note(globalThis.eval(`var before = 1\n${script}\nundeclared = 2`)),
    libraries().ours,
  );
  expect(notes).toEqual([2]);
});

test("a test can read the ticker's state, and give it a clock", () => {
  agreeInNode(({ Ticker }, { note, advance }) => {
    const read = () => note(Ticker._inited, Ticker._interval, Ticker._ticks, Ticker._startTime, Ticker._lastTime);
    read();
    Ticker.on('tick', ({ delta }) => note(delta));
    advance(120);
    read();
    Ticker._getTime = () => 107;
    Ticker._tick();
    Ticker.reset();
    read();
  });
});

test('a test can drop every tween by the ends of their list', () => {
  agreeInNode(({ Tween }, { note, advance }) => {
    const { target } = Tween.get({ x: 0 }).to({ x: 9 }, 100);
    Object.assign(Tween, { _tweenHead: null, _tweenTail: null });
    advance(60);
    note(target.x, Tween.hasActiveTweens());
  });
});

test("one of Penner's equations serves as an ease, and an ease runs on far past its end", () => {
  agreeInNode(({ Ease, Tween }, { note }) => {
    const square = (time, start, change, duration) => start + change * (time / duration) ** 2;
    const tween = Tween.get({ x: 0 }).to({ x: 8 }, 10, square);
    tween.setPosition(5);
    note(tween.target.x, Ease.quadIn(3), Ease.quadOut(-2), Ease.backIn(2));
  });
});

test('a stage removes the listeners that it added to a mock canvas', () => {
  agreeInNode(({ Stage }, { note }) => {
    const stage = new Stage({
      addEventListener: (type) => note('add', type),
      removeEventListener: (type) => note('remove', type),
    });
    note(Object.keys(stage._eventListeners));
    stage.enableDOMEvents(false);
    note(stage._eventListeners);
  });
});

test('mistakes that the original tolerates are tolerated too', () => {
  agreeInNode(({ Bitmap, BlurFilter, Graphics, Shape }, { note }) => {
    note(new Bitmap().set({ image: 'a.png' }).isVisible(), new Graphics().beginBitmapFill('a.png').command);
    note(new Graphics().beginFill('red').clear().command);
    const shape = new Shape().set({ x: undefined, filters: new BlurFilter(2, 2) });
    shape.cache(0, 0, 4, 4);
    shape.setBounds(0, 0, 4, 4);
    note(shape.cacheCanvas.width, shape.getTransformedBounds());
  });
});

test('a stage tests hover again under a still mouse once its last position is cleared', () => {
  const notes = agreeInNode(({ Shape, Stage }, { note, advance }) => {
    const stage = new Stage(document.createElement('canvas'));
    const shape = stage.addChild(new Shape());
    shape.on('mouseover', ({ type }) => note(type));
    stage._getElementRect = () => ({ left: 0, top: 0, right: 300, bottom: 150 });
    stage.enableMouseOver();
    stage._handleMouseMove({ pageX: 2, pageY: 3, target: stage.canvas });
    advance(50);
    shape.graphics.f('red').dr(0, 0, 9, 9);
    advance(50);
    note(stage._mouseOverX, stage._mouseOverY);
    stage._mouseOverX = null;
    advance(50);
  });
  expect(notes).toEqual([[2, 3], 'mouseover']);
});

test("a pointer's position does not depend on a game's own `scrollX`", () => {
  agreeInNode(({ Stage }, { note }) => {
    const style = new Proxy({}, { get: () => '0px' });
    Object.assign(window, { scrollX: 50, scrollY: 50, pageXOffset: 1, pageYOffset: 2, getComputedStyle: () => style });
    Object.assign(document, { body: {}, documentElement: {} });
    const box = { left: 0, top: 0, right: 300, bottom: 150 };
    const stage = new Stage(Object.assign(document.createElement('canvas'), { getBoundingClientRect: () => box }));
    stage._handleMouseMove({ pageX: 70, pageY: 80 });
    note(stage.mouseX, stage.mouseY);
  });
});

test('a page can let touches scroll after it has enabled them', () => {
  agreeInNode(({ Stage, Touch }, { note }) => {
    window.ontouchstart = null;
    const listeners = {};
    const stage = new Stage({ addEventListener: (type, listener) => Object.assign(listeners, { [type]: listener }) });
    Touch.enable(stage, true);
    for (const preventDefault of [true, false]) {
      note(Object.assign(stage.__touch, { preventDefault }).multitouch);
      listeners.touchmove({ type: 'touchmove', changedTouches: [], preventDefault: () => note('prevented') });
    }
  });
});

test("an element keeps the page's opacity until its alpha changes", () => {
  agreeInNode(({ DOMElement, Stage }, { note }) => {
    const stage = new Stage(document.createElement('canvas'));
    const element = stage.addChild(new DOMElement({ style: { opacity: '0.8' } }));
    for (const alpha of [1, 0.5, 1]) {
      element.alpha = alpha;
      stage.update();
      note(element.htmlElement.style.opacity);
    }
  });
});

test("a test can wrap a queue's items, mock its requests, and read its tables", () => {
  agreeInNode(({ LoadQueue, Sound }, { note }) => {
    const requests = [];
    window.XMLHttpRequest = class {
      open = () => requests.push(this);
      setRequestHeader() {}
      addEventListener = (type, listener) => Object.assign(this, { [`on${type}`]: listener });
      removeEventListener() {}
      send() {}
    };
    const queue = new LoadQueue();
    queue._createLoadItem = (...given) => {
      const item = LoadQueue.prototype._createLoadItem.apply(queue, given);
      return item.id === 'b.txt' ? null : item.set({ src: `${item.src}?v=2` });
    };
    queue.loadManifest(['a.txt', 'b.txt']);
    Object.assign(requests[0], { readyState: 4, status: 200, responseText: 'hello' });
    requests[0].onload({});
    note(queue._loadQueueBackup.length, queue.getItem('a.txt').src, queue._loadedResults, Sound._getSrcById('a.mp3'));
    for (const table of [queue._loadedResults, queue._loadItemsById, Sound._idHash, Sound._preloadHash])
      note(typeof table.hasOwnProperty);
  });
});

test('a test can give text its own measuring context', () => {
  agreeInNode(({ Text }, { note }) => {
    const _workingContext = { save() {}, restore() {}, measureText: ({ length }) => ({ width: 7 * length }) };
    Object.assign(Text, { _workingContext });
    note(new Text('abc').getBounds());
  });
});
