import { test } from 'vitest';
import { useBothLibraries } from '../support/in-browser.js';
import { seedsTo } from '../support/seeds.js';

const { agree } = useBothLibraries();
const SEEDS = seedsTo(12);

test('bitmaps are cut, placed, faded, blended and shadowed', () =>
  agree(async ({ Bitmap, Container, Rectangle, Shadow, Stage, Matrix2D }, { art, canvas, image, note, shoot }) => {
    const stage = new Stage(canvas(300, 200));
    const group = stage.addChild(new Container().setTransform(20, 10, 1.2, 1.1, 5));
    const loaded = await image(art());
    const looks = [
      {},
      { alpha: 0.4, rotation: 30, regX: 16, regY: 8 },
      { sourceRect: new Rectangle(8, 4, 20, 20), skewX: 20 },
      { sourceRect: new Rectangle(-8, 12, 60, 60), scale: -1 },
      { shadow: new Shadow('#0008', 3, 4, 5) },
      { compositeOperation: 'lighter', x: 10, y: 10 },
      { transformMatrix: new Matrix2D(1, 0.2, 0.3, 1, 200, 100) },
      { visible: false },
    ];
    for (const [index, look] of looks.entries()) {
      const bitmap = new Bitmap(index % 2 ? loaded : art()).set({ x: (index % 4) * 60, y: (index >> 2) * 70, ...look });
      note(group.addChild(bitmap).getTransformedBounds(), bitmap.getBounds(), bitmap.isVisible());
    }
    stage.update();
    shoot(stage.canvas);
  }));

function drawAtRandom(
  { Bitmap, Container, Rectangle, Shadow, Shape, Stage },
  { art, canvas, note, seeded, shoot },
  seeds,
) {
  for (const seed of seeds) {
    const random = seeded(seed);
    const stage = new Stage(canvas(120, 90)).set({
      snapToPixelEnabled: random.chance(0.3),
      autoClear: random.chance(0.8),
    });
    const blob = () => {
      const shape = new Shape();
      shape.graphics.f(random.pick(['red', '#0a08', 'navy'])).dc(10, 10, random.whole(8, 30));
      return shape;
    };
    const all = [];
    const grow = (parent, depth) => {
      for (let count = random.whole(2, 3); count > 0; count--) {
        const makers = [blob, () => new Bitmap(art()), ...(depth < 2 ? [() => new Container()] : [])];
        const child = parent.addChild(random.pick(makers)());
        child.set({ name: all.push(child), x: random() * 50, y: random() * 40, regX: random.pick([0, 7]) });
        if (child.children) grow(child, depth + 1);
        const oddities = [
          { rotation: random() * 360 },
          { scaleX: -1.5, skewY: 20 },
          { alpha: random.pick([0, 0.5]) },
          { mouseEnabled: false },
          { mouseChildren: false },
          { mask: blob().set({ x: 20, y: 15, scaleY: 1.5 }) },
          { hitArea: blob().set({ x: 9 }) },
          { shadow: new Shadow('black', 3, 2, 2) },
          { compositeOperation: random.pick(['lighter', 'xor']) },
          { cursor: 'pointer' },
        ];
        for (const oddity of oddities) if (random.chance(0.15)) child.set(oddity);
        if (random.chance(0.2)) child.cache(-5, 0, 50, 40.5, random.pick([1, 2, 0.5]));
      }
    };
    grow(stage, 0);
    for (let frame = 0; frame < 2; frame++) {
      stage.update();
      shoot(stage.canvas);
      for (let pick = 0; pick < 12; pick++) {
        const [x, y, mode] = [random.whole(0, 90), random.whole(0, 70), pick % 3];
        const under = stage.getObjectsUnderPoint(x, y, mode).map(({ name }) => name);
        note(seed, under, stage.getObjectUnderPoint(x, y, mode)?.name);
        // The original's hitTest draws with the alpha of whatever was last picked among, so that is made 1.
        new Container().addChild(blob()).parent.getObjectUnderPoint(0, 0);
        note(random.pick(all).hitTest(x / 3, y / 3));
      }
      for (const object of all) {
        object.x += 4.3;
        if (object.cacheCanvas)
          object[random.pick(['updateCache', 'uncache'])](random.pick([undefined, 'source-over']));
        note(object.cacheID, object.cacheCanvas?.width);
      }
      if (random.chance(0.3)) stage.drawRect = new Rectangle(10, 10, 60, 50);
    }
  }
}

test('random trees are drawn and hit-tested as in the original', () => agree(drawAtRandom, { args: [SEEDS] }));

test('a page’s own use of its canvas keeps working', () =>
  agree((createjs, { art, canvas, note, shoot }) => {
    const { Bitmap, DisplayObject, Shape, Stage } = createjs;
    function Dial() {
      this.DisplayObject_constructor();
    }
    createjs.extend(Dial, DisplayObject).draw = function (context, ignoreCache) {
      if (!this.DisplayObject_draw(context, ignoreCache)) context.fillRect(0, 0, 30, 10);
    };
    const stage = new Stage(canvas());
    const dial = stage.addChild(new (createjs.promote(Dial, 'DisplayObject'))().set({ x: 20, rotation: 30 }));
    const pad = stage.addChild(new Shape().set({ y: 60 }));
    pad.cache(0, 0, 80, 80);
    pad.cacheCanvas.getContext('2d').drawImage(art(), 40, 40);
    for (const [x, operation] of [
      [10, 'source-over'],
      [50, 'destination-out'],
    ]) {
      pad.graphics.c().f('teal').dc(x, 50, 12);
      pad.updateCache(operation);
    }
    stage.addChild(new Bitmap(pad.cacheCanvas).set({ x: 100 }));
    stage.on('drawend', () => stage.canvas.getContext('2d').strokeRect(5, 5, 150, 120));
    stage.on('drawstart', (event) => dial.x > 60 && event.preventDefault());
    for (const autoClear of [true, false, false, true]) {
      stage.set({ autoClear }).update();
      dial.x += 15;
      shoot(stage.canvas);
    }
    note(dial.hitTest(5, 5), stage.toDataURL('#fff') === stage.toDataURL(), stage.toDataURL().length > 100);
  }));
