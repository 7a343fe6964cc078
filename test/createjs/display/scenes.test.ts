import { test } from 'vitest';
import { useBothLibraries } from '../support/in-browser.js';

const { agree } = useBothLibraries();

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
