import { expect, test } from 'vitest';
import { agreeInNode, runInNode } from '../support/in-node.js';

test('a subclass from before 0.8 gets its state from `initialize`, whatever it extends', () => {
  const notes = runInNode('ours', (createjs, { note }) => {
    const canvas = document.createElement('canvas');
    const make = (name, ...args) => {
      function Sub() {
        this.initialize();
      }
      Sub.prototype = new createjs[name]();
      Sub.prototype.addEventListener?.('shared', () => {});
      Sub.prototype.base_initialize = Sub.prototype.initialize;
      Sub.prototype.initialize = function () {
        this.base_initialize(...args);
      };
      return new Sub();
    };
    note(make('Stage', canvas).canvas === canvas, make('BitmapText', 'ab').text, make('Event', 'won').type);
    note(['EventDispatcher', 'DisplayObject', 'Shape', 'Text'].map((name) => make(name).hasEventListener('shared')));
  });
  expect(notes).toEqual([
    [true, 'ab', 'won'],
    [false, false, false, false],
  ]);
});

test("a class that takes a dispatcher's methods keeps its own `initialize`", () => {
  agreeInNode(({ EventDispatcher }, { note }) => {
    const [mixed, copied] = [{ initialize: 'own' }, { initialize: 'own' }];
    EventDispatcher.initialize(mixed);
    for (const name in EventDispatcher.prototype) copied[name] = EventDispatcher.prototype[name];
    note(mixed.initialize, copied.initialize, typeof copied.on);
  });
});

test('a subclass may use any private name that the original does not', () => {
  agreeInNode(({ Container, LoadQueue, MovieClip, Shape, Stage, Tween }, { note }) => {
    const names = '_render _picture _placed _pass _follow _isCurrent _step _clear _enqueue _targetOf'.split(' ');
    const own = (object) => Object.assign(object, Object.fromEntries(names.map((name) => [name, 'own'])));
    const stage = own(new Stage(document.createElement('canvas')));
    const [clip, shape] = [own(new MovieClip()), own(new Shape())];
    shape.graphics.f('red').dr(0, 0, 4, 4);
    clip.timeline.addTween(own(Tween.get(shape)).to({ x: 8 }, 2));
    stage.addChild(own(new Container())).addChild(clip);
    stage.update();
    stage.update();
    note(stage.getObjectUnderPoint(5, 1) === shape, stage.canvas.getContext('2d').getImageData(5, 1, 1, 1).data);
    note(own(new LoadQueue()).removeAll(), clip._pass);
  });
});

test('classes extend what they did, and own the methods that they did', () => {
  agreeInNode(({ AbstractLoader, Container, Graphics, LoadQueue, Sound, Stage, Ticker }, { note }) => {
    note(Stage.prototype.Container_constructor === Container);
    note(Object.getPrototypeOf(LoadQueue.prototype) === AbstractLoader.prototype);
    for (const [owner, name] of [
      [Stage.prototype, 'enableMouseOver'],
      [Graphics.prototype, 'lineTo'],
      [LoadQueue.prototype, 'getResult'],
      [Ticker, 'getTicks'],
      [Sound, 'play'],
    ])
      note(name, Object.keys(owner).includes(name));
  });
});

test('the getter and setter of a property can be called by name', () => {
  agreeInNode(({ AbstractSoundInstance, Container, MovieClip, Ticker }, { note }) => {
    const instance = new AbstractSoundInstance('a');
    instance._setVolume(0.5);
    Ticker._setInterval(20);
    note(instance._getVolume(), Ticker._getInterval(), new Container()._getNumChildren(), new MovieClip()._getLabels());
  });
});

test('a page can do its own hit testing with the private members, and replace them', () => {
  agreeInNode(({ Container, DisplayObject, Shape }, { note }) => {
    const [parent, shape] = [new Container(), new Shape()];
    parent.addChild(shape).graphics.f('red').dr(0, 0, 9, 9);
    const context = DisplayObject._hitTestContext;
    note(DisplayObject._hitTestCanvas.width, shape._testHit(context), shape.draw(context), shape._testHit(context));
    context.clearRect(0, 0, 1, 1);
    shape.mask = new Shape(shape.graphics).set({ x: 4 });
    note(parent._testMask(shape, 2, 2), parent._testMask(shape, 6, 2), !parent.getObjectUnderPoint(6, 2, 2));
    shape._hasMouseEventListener = () => true;
    note(!parent.getObjectUnderPoint(6, 2, 2));
    const canvas = document.createElement('canvas');
    Object.assign(DisplayObject, { _hitTestCanvas: canvas, _hitTestContext: canvas.getContext('2d') });
    note(DisplayObject._hitTestCanvas.width);
  });
});
