import { test } from 'vitest';
import { agreeInNode } from '../support/in-node.js';

test.each([1, 2])(
  'random programs make the same commands and the same calls to a canvas: seed %i',
  (seed) =>
    void agreeInNode(({ Graphics }, { note, seeded }, seed) => {
      const random = seeded(seed);
      const { whole, pick, chance } = random;
      const context = new Proxy(
        {},
        {
          get:
            (_, name) =>
            (...args) =>
              note(name, args),
          // The original leaves this field of its own on the context, where nothing reads it.
          set: (_, name, value) => name === 'ignoreScale' || !note(name, String(value)),
        },
      );
      const numbers = (count) => () => Array.from({ length: count }, () => whole(-200, 400) / 4);
      const encoded = () => {
        const digits = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
        const command = (kind, isLong) =>
          digits[kind * 8 + isLong * 4] +
          Array.from({ length: [2, 2, 4, 6, 0][kind] * (2 + isLong) }, () => pick(digits)).join('');
        return [Array.from({ length: whole(0, 5) }, () => command(whole(0, 4), whole(0, 1))).join('')];
      };
      const own = () => [{ exec: (given, data) => given.own(data), path: pick([false, undefined]) }, chance(0.3)];
      const calls = [
        ['mt moveTo lt lineTo', numbers(2)],
        ['qt curveTo quadraticCurveTo r dr rect drawRect de drawEllipse', numbers(4)],
        ['at arcTo rr drawRoundRect a', numbers(5)],
        ['bt bezierCurveTo arc', numbers(6)],
        ['rc drawRoundRectComplex', numbers(8)],
        ['dc drawCircle', numbers(3)],
        [
          'dp drawPolyStar',
          () => [...numbers(3)(), pick([0, 2.5, 3, 5]), pick([null, 0, 0.6, 1, -1]), pick([null, 30])],
        ],
        ['cp closePath ef endFill es endStroke store unstore', numbers(0)],
        ['f beginFill s beginStroke', () => [pick(['red', '#123', '', null, undefined])]],
        ['f s', () => ['blue']],
        [
          'ss setStrokeStyle',
          () => [
            pick([0, 3, null]),
            pick([0, 2, '1', 'round', null]),
            pick([1, 2, 'bevel', undefined]),
            pick([0, 4, null]),
            pick([true, false, undefined]),
          ],
        ],
        ['sd setStrokeDash', () => [pick([[2, 3], null]), pick([1, undefined])]],
        ['p decodePath', encoded],
        ['append', own],
      ];
      for (let program = 0; program < 30; program++) {
        let graphics = new Graphics();
        for (let step = whole(1, 25); step > 0; step--) {
          const [names, args] = pick(calls);
          const name = pick(names.split(' '));
          note(name, graphics[name](...args()) === graphics, graphics.command, graphics.isEmpty());
          if (chance(0.1) && graphics.command?.x) graphics.command.x += 7;
          if (chance(0.05)) graphics.draw(context, 'data');
          if (chance(0.05)) graphics = graphics.clone();
          if (chance(0.02)) graphics[pick(['c', 'clear'])]();
        }
        graphics.draw(context, 'data');
        graphics.drawAsPath(context);
        note(graphics.instructions);
      }
    }, seed),
);

test('command classes have the same fields, and can be extended', () =>
  void agreeInNode(({ Graphics, extend, promote }, { note }) => {
    for (const name of Object.keys(Graphics)
      .filter((key) => /^[A-Z][a-z]/.test(key))
      .sort()) {
      const command = new Graphics[name](1, 2, 3, 4, 5, 6, 7, 8);
      note(name, command, new Graphics[name](), command.path, command.constructor === Graphics[name]);
    }
    function Square(size) {
      this.Rect_constructor(0, 0, size, size);
    }
    extend(Square, Graphics.Rect);
    promote(Square, 'Rect');
    const graphics = new Graphics().append(new Square(5)).dc(1, 2, 3);
    note(
      graphics.instructions,
      graphics.command instanceof Graphics.Circle,
      graphics.getInstructions()[0] === Graphics.beginCmd,
    );
    note(Graphics.BASE_64, Graphics.STROKE_CAPS_MAP, Graphics.STROKE_JOINTS_MAP, String(graphics));
  }));

test('gradients and patterns remember what they were made from', () =>
  void agreeInNode(({ Graphics, Matrix2D }, { note }) => {
    const stops = [
      ['red', 'blue'],
      [0, 1],
    ];
    const image = document.createElement('canvas');
    for (const kind of 'fs') {
      note(new Graphics()[`l${kind}`](...stops, 1, 2, 3, 4).command);
      note(new Graphics()[`r${kind}`](...stops, 1, 2, 3, 4, 5, 6).command);
      const { command } = new Graphics()[`b${kind}`](image, 'repeat-x', new Matrix2D(2));
      note(command.matrix, { ...command.style.props, image: command.style.props.image === image });
      note(!new Graphics()[`b${kind}`]({}).command.style);
    }
  }));

test('colours are written from their parts', () =>
  void agreeInNode(({ Graphics }, { note }) => {
    for (const args of [
      [1, 2, 3],
      [400, 2, 3, 0.5],
      [-10, 2, 3, 0],
      [0xff8001],
      [0xff8001, 0.5],
      [0, 0],
      [1.5, 2, 3, null],
      [],
    ])
      note(Graphics.getRGB(...args), Graphics.getHSL(...args));
  }));

test('a damaged path throws at a bad command, and reads missing digits as 0', () =>
  void agreeInNode(({ Graphics }, { attempt }) => {
    for (const text of ['4AAA', 'AAAAAB', 'AAKAKI', 'A!!AAIAKAK', '', undefined])
      attempt(() => new Graphics().p(text).instructions);
  }));

test('a shape shares or copies its graphics, and is visible once they have something', () =>
  void agreeInNode(({ Graphics, Shape }, { note }) => {
    const shape = new Shape().set({ name: 'dot', x: 4 });
    note(String(shape), shape.isVisible(), shape.graphics instanceof Graphics, shape.getBounds());
    shape.graphics.f('red').dc(0, 0, 5);
    note(shape.isVisible(), shape.clone().graphics === shape.graphics, shape.clone(true).graphics === shape.graphics);
    note(shape.clone(true).graphics.instructions, shape.clone().x);
    shape.graphics = null;
    note(shape.isVisible(), shape.clone(true).graphics.isEmpty());
  }));
