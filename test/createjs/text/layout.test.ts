import { test } from 'vitest';
import { agreeInNode } from '../support/in-node.js';

test('random text is wrapped, measured and drawn as in the original', () =>
  void agreeInNode(({ Text }, { note, seeded }) => {
    const { whole, pick } = seeded(2);
    const record =
      (name) =>
      (...args) =>
        note(name, args);
    const context = {
      fillText: record('fill'),
      strokeText: record('stroke'),
      measureText: (text) => ({ width: 7 * text.length }),
    };
    for (let program = 0; program < 80; program++) {
      const words = Array.from({ length: whole(0, 12) }, () =>
        pick(['a', 'quick', 'well-known', '漢字漢字', ' ', ' ', ' ', '\t', '\n', '\r\n', '\r']),
      );
      const text = new Text(
        words.join(''),
        pick(['20px serif', 'bold 9px monospace', undefined]),
        pick(['red', undefined]),
      ).set({
        lineWidth: pick([null, undefined, 0, 30, 90, '60']),
        lineHeight: pick([0, 0, 25]),
        maxWidth: pick([null, 0, 40]),
        outline: pick([0, 0, 2, true]),
        textAlign: pick(['left', 'center', 'right', 'start', 'end', 'odd', null]),
        textBaseline: pick(['top', 'hanging', 'middle', 'alphabetic', 'ideographic', 'bottom', null]),
      });
      note(text.isVisible(), text.getMeasuredWidth(), text.getMeasuredLineHeight(), text.getMeasuredHeight());
      note(text.getBounds(), text.clone().getMetrics(), String(text), text.draw(context), context);
    }
  }));

test('text has defaults, and may be a number or nothing', () =>
  void agreeInNode(({ Text }, { note }) => {
    for (const value of [undefined, null, '', 0, 12.5, false]) {
      const text = new Text(value);
      note({ ...text, id: 0 }, text.isVisible(), text.getBounds(), text.getMetrics());
    }
  }));

test('bitmap text lays out the same sprites from any font, and again when it changes', () =>
  void agreeInNode(({ BitmapText, Shape, SpriteSheet }, { note, seeded }) => {
    const { whole, pick, chance } = seeded(3);
    const characters = [...'1TlLeEaAbB? '];
    const font = () =>
      new SpriteSheet({
        images: [document.createElement('canvas')],
        frames: characters.map(() => [0, 0, whole(2, 20), whole(2, 20), 0, whole(0, 2), whole(0, 2)]),
        animations: Object.fromEntries(
          characters.map((character, frame) => [character, frame]).filter(() => chance(0.35)),
        ),
      });
    const words = () =>
      Array.from({ length: whole(0, 10) }, () => pick([...characters, ' ', '\n', '\r', '\r\n'])).join('');
    const changes = {
      text: words,
      spriteSheet: font,
      lineHeight: () => whole(0, 9),
      letterSpacing: () => whole(-2, 2),
      spaceWidth: () => whole(0, 4),
    };
    for (let program = 0; program < 60; program++) {
      const text = new BitmapText(words(), font());
      for (let step = 0; step < 5; step++) {
        note(text.isVisible(), text.numChildren, text.getBounds(), text.clone().getBounds());
        note(
          text.children.map((sprite) =>
            [sprite.x, sprite.y, sprite.currentFrame, sprite.paused, sprite.parent === text].join(),
          ),
        );
        const name = pick(Object.keys(changes));
        text[name] = changes[name]();
      }
      note(text.addChild(new Shape()), text.removeChildAt(0), text.removeAllChildren(), text.numChildren, String(text));
    }
    note(new BitmapText().text, new BitmapText('a').isVisible(), new BitmapText(11, font()).getBounds());
  }));
