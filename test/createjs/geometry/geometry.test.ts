import { test } from 'vitest';
import { agreeInNode } from '../support/in-node.js';

test('random runs of calls leave a matrix the same', () =>
  void agreeInNode(({ Matrix2D }, { note, seeded }) => {
    const random = seeded(1);
    const number = () => random.pick([0, 1, -1, 90, 180, 360, 0.5, random() * 200 - 100, random() * 4]);
    const numbers = (count) => Array.from({ length: count }, number);
    const COUNTS = { append: 6, prepend: 6, appendTransform: 9, prependTransform: 9, rotate: 1, skew: 2, scale: 2 };
    const calls = Object.entries({ ...COUNTS, translate: 2, setValues: 4, identity: 0 });
    for (let round = 0; round < 300; round++) {
      const matrix = new Matrix2D(...numbers(random.pick([0, 2, 6])));
      for (let step = 0; step < 3; step++) {
        const [name, count] = random.pick(calls);
        note(name, matrix[name](...numbers(count)) === matrix, matrix, matrix.transformPoint(3, 4));
      }
      const other = new Matrix2D(2, 1, -1, 3, 5, 7);
      note(matrix.clone().appendMatrix(other), matrix.clone().prependMatrix(other), matrix.isIdentity());
      // Near a flat matrix, rounding decides these.
      if (Math.abs(matrix.a * matrix.d - matrix.b * matrix.c) > 1e-3) note(matrix.decompose(), matrix.clone().invert());
    }
    note(
      `${new Matrix2D(1, 2, 3, 4, 5, 6)}`,
      Matrix2D.identity,
      Matrix2D.DEG_TO_RAD,
      new Matrix2D(0, 0, 0, 0).invert(),
    );
  }));

test('points, rectangles and display props give the same results as in the original', () =>
  void agreeInNode(({ DisplayProps, Matrix2D, Point, Rectangle, Shadow }, { attempt, note, seeded }) => {
    const random = seeded(2);
    const sides = () => Array.from({ length: random.pick([2, 4, 4, 4]) }, () => random.whole(-3, 6));
    for (let round = 0; round < 200; round++) {
      const [one, other] = [new Rectangle(...sides()), new Rectangle(...sides())];
      note(one.union(other), one.intersection(other), one.intersects(other), one.isEmpty(), one.contains(...sides()));
      note(one.clone().extend(...sides()), one.clone().pad(1, 2, 3, 4), `${other.copy(one)}`);
    }
    note(new Point(), new Point(1, null).clone(), new Point().copy({ x: 2, y: 3 }), `${new Point(1, 2).setValues(4)}`);
    const shadow = new Shadow('red', 1, 2, 3);
    note(shadow.clone(), `${shadow}`, new Shadow(), Shadow.identity, new DisplayProps());
    for (const name of ['append', 'prepend', 'setValues']) {
      const props = new DisplayProps(true, 0.5, null, 'xor', new Matrix2D(2, 0, 0, 2, 1, 1));
      attempt(() => props[name](false, 0.5, shadow, 'lighter', new Matrix2D(1, 0, 0, 1, 3, 4)));
      attempt(() => props.identity());
    }
  }));
