import { test } from 'vitest';
import { agreeInNode } from '../support/in-node.js';

test('random colour matrices hold the same numbers', () =>
  void agreeInNode(({ ColorMatrix }, { note, seeded }) => {
    const { whole, pick } = seeded(4);
    const amount = () =>
      pick([whole(-120, 120), whole(-1200, 1200) / 4, whole(0, 99) + 0.5, 0, '20', undefined, Number.NaN]);
    const four = () => [amount(), amount(), amount(), amount()];
    const changes = [
      'adjustBrightness',
      'adjustContrast',
      'adjustSaturation',
      'adjustHue',
      'adjustColor',
      'setColor',
      'reset',
    ];
    // Sums made in another order may differ in the last place.
    const rounded = (matrix) =>
      matrix
        .toArray()
        .map((value) => Number((value + 1e-7 / 3).toFixed(5)))
        .join();
    for (let program = 0; program < 100; program++) {
      const matrix = new ColorMatrix(...four());
      note(matrix[pick(changes)](...four()) === matrix, rounded(matrix));
      note(rounded(matrix.concat(pick([new ColorMatrix(...four()), [1, 2, 3], Array(30).fill(0.1)])).clone()));
    }
    note(
      new ColorMatrix(),
      String(new ColorMatrix()),
      ColorMatrix.DELTA_INDEX,
      ColorMatrix.IDENTITY_MATRIX,
      ColorMatrix.LENGTH,
    );
  }));

test('filters give the same bytes for random pixels', () =>
  void agreeInNode(({ BlurFilter, ColorFilter, ColorMatrixFilter }, { note, seeded }) => {
    const { whole, pick } = seeded(5);
    const fraction = () => whole(-100, 200) / 100;
    const level = () => whole(-80, 80);
    const size = () => pick([0, 1, 2, 5.5, whole(0, 40), whole(0, 300), -2]);
    const kinds = [
      () => new BlurFilter(size(), size(), 1),
      () => new BlurFilter(size(), size(), whole(0, 4)),
      () => new ColorFilter(fraction(), fraction(), null, fraction(), level(), level(), null, level()),
      () => new ColorMatrixFilter(Array.from({ length: 20 }, (_, index) => (index % 5 === 4 ? level() : fraction()))),
    ];
    for (let program = 0; program < 120; program++) {
      const [width, height] = [whole(2, 7), whole(2, 7)];
      const data = Uint8ClampedArray.from({ length: 4 * width * height }, () => pick([0, 255, whole(0, 255)]));
      const filter = pick(kinds)().clone();
      note(
        String(filter),
        filter.blurX,
        filter.blurY,
        filter.quality,
        width,
        filter._applyFilter({ data, width, height }),
        data.join(),
      );
    }
  }));

test('a blur cleans the sizes that it is set to, and says how far it reaches', () =>
  void agreeInNode(({ BlurFilter, Rectangle }, { note }) => {
    const describe = (filter) =>
      note(
        filter.blurX,
        filter.getBlurY(),
        filter.quality,
        filter.getBounds(),
        filter.getBounds(new Rectangle(1, 2, 3, 4)),
      );
    for (const value of [undefined, null, -1, 0, 0.5, 2.5, 10, '3', Number.NaN]) {
      describe(new BlurFilter(value, value, value));
      describe(new BlurFilter(4, value, 2));
      describe(Object.assign(new BlurFilter(1, 1), { blurX: value, blurY: 6, quality: value }));
    }
  }));

test('one filter can be tweened to another', () =>
  void agreeInNode(({ BlurFilter, ColorFilter, Tween }, { note }) => {
    const [color, blur] = [new ColorFilter(), new BlurFilter(0, 0, 1)];
    Tween.get(color, { paused: true })
      .to(new ColorFilter(0, 0.5, 1, 0, 100, 0, -20, 0), 10)
      .setPosition(5);
    Tween.get(blur, { paused: true })
      .to(new BlurFilter(8, 4, 1), 10)
      .setPosition(5);
    note({ ...color, FRAG_SHADER_BODY: null }, blur.blurX, blur.blurY);
  }));
