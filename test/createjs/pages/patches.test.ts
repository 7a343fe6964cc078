// Many pages carry the same few patches of the original's private methods. Each test here applies one kind.
import { test } from 'vitest';
import { useBothLibraries } from '../support/in-browser.js';

const { agree } = useBothLibraries();

async function clickAround(page) {
  for (const [x, y] of [
    [15, 15],
    [35, 35],
    [150, 120],
  ])
    await page.mouse.click(x, y);
}

test('a page can move the baseline of every line of text', () =>
  agree(({ Stage, Text }, { canvas, shoot }) => {
    Text.prototype._drawTextLine = function (context, line, y) {
      const shift = 0.3 * (this.lineHeight || this.getMeasuredLineHeight());
      context[this.outline ? 'strokeText' : 'fillText'](line, 0, y + shift, this.maxWidth || 1000);
    };
    const stage = new Stage(canvas());
    stage.addChild(new Text('one two three', '20px sans-serif').set({ lineWidth: 80 }));
    stage.update();
    shoot(stage.canvas);
  }));

test('a page can wrap text at any character, for scripts that have no spaces', () =>
  agree(({ Stage, Text }, { canvas, note, shoot }) => {
    Text.prototype._drawText = function (given, size, lines) {
      const context = given ?? this._prepContext(Text._workingContext);
      const pieces = this.text.match(/.{1,3}/g);
      lines?.push(...pieces);
      if (given) for (const [index, piece] of pieces.entries()) this._drawTextLine(context, piece, 20 * index);
      return size && Object.assign(size, { width: context.measureText(pieces[0]).width, height: 20 * pieces.length });
    };
    const stage = new Stage(canvas());
    const text = stage.addChild(new Text('abcdefgh', '20px sans-serif'));
    stage.update();
    note(text.getMeasuredHeight(), text.getBounds(), text.getMetrics().lines);
    shoot(stage.canvas);
  }));

test.each(['filter', 'rotate', 'rectangle', 'search'])('a page can patch pointer input: %s', (patch) =>
  agree(
    ({ Container, DisplayObject, Shape, Stage }, { canvas, note }, patch) => {
      const { _handlePointerDown, _updatePointerPosition } = Stage.prototype;
      const patches = {
        // Old Android browsers report each touch twice, so pages drop some presses. They pass on three arguments.
        filter() {
          Stage.prototype._handlePointerDown = function (id, event, third) {
            if (event.x < 30) _handlePointerDown.call(this, id, event, third);
          };
        },
        rotate() {
          Stage.prototype._updatePointerPosition = function (id, ...others) {
            _updatePointerPosition.call(this, id, ...others);
            const pointer = this._getPointerData(id);
            Object.assign(pointer, { x: pointer.y, y: 40 - pointer.x });
          };
        },
        rectangle() {
          Stage.prototype._getElementRect = () => ({ left: 0, top: 0, right: 400, bottom: 300 });
        },
        search() {
          Container.prototype._getObjectsUnderPoint = function (x, y) {
            const context = DisplayObject._hitTestContext;
            const isHit = (child) => {
              const { a, b, c, d, tx, ty } = child.getConcatenatedDisplayProps(child._props).matrix;
              context.setTransform(a, b, c, d, tx - x, ty - y);
              child.draw(context);
              const isCovered = this._testHit(context);
              context.resetTransform();
              context.clearRect(0, 0, 2, 2);
              return isCovered && child._hasMouseEventListener();
            };
            return this.children.find(isHit) ?? null;
          };
        },
      };
      patches[patch]();
      const stage = new Stage(canvas());
      const shape = stage.addChild(new Shape());
      shape.graphics.beginFill('red').drawRect(0, 0, 30, 30);
      for (const type of ['mousedown', 'click', 'stagemousedown', 'stagemouseup'])
        stage.on(type, (event) => note(type, event.target === shape, event.stageX, event.stageY));
      shape.on('pressup', ({ type }) => note(type));
    },
    { args: [patch], act: clickAround },
  ),
);

test("a page can follow a movie clip's ticks and frames", () =>
  agree(({ MovieClip, Shape, Stage, Tween }, { canvas, note }) => {
    const stage = new Stage(canvas());
    const clip = stage.addChild(new MovieClip({ loop: false }));
    clip.timeline.addTween(Tween.get(new Shape()).to({ x: 9 }, 3));
    for (const name of ['_tick', '_updateTimeline']) {
      const wrapped = MovieClip.prototype[name];
      MovieClip.prototype[name] = function (...given) {
        wrapped.apply(this, given);
        note(name, this.currentFrame);
      };
    }
    for (let count = 0; count < 5; count++) stage.update();
    clip.gotoAndStop(1);
  }));
