// Shows labels in a game, in a page or in Node, and compares them with the host's own drawing of whole strings.
import { Text, Transform } from 'kinora';
import { LABELS, TRANSFORMED_LABELS } from './labels.js';

export const STAGE = { width: 200, height: 64, background: '#406080' };
const TEXT = { font: '16px sans-serif', color: 'white', baseline: 'alphabetic' };
const PLACE = { x: 10, y: 36, scaleX: 1, scaleY: 1, alpha: 1 };
const TEXT_CALLS = ['fillText', 'strokeText', 'measureText', 'getImageData'];

/** The largest difference in any channel, and how many channels of the second image are not background. */
function differenceOf(one, other) {
  let [worst, inked] = [0, 0];
  for (let at = 0; at < one.length; at++) {
    worst = Math.max(worst, Math.abs(one[at] - other[at]));
    if (other[at] !== other[at % 4]) inked++;
  }
  return { worst, inked };
}

export class LabelStage {
  /** `render` draws a frame, and `draw` also returns its pixels. `createContext` makes a canvas of the host. */
  constructor({ world, render, draw, createContext, pixelRatio = 1 }) {
    Object.assign(this, { world, render, draw, createContext, pixelRatio });
  }

  /** Returns the text calls that all canvases got during `work`. */
  async callsDuring(work) {
    const prototype = Object.getPrototypeOf(this.createContext(1, 1));
    const originals = TEXT_CALLS.map((name) => prototype[name]);
    const calls = [];
    for (const [index, name] of TEXT_CALLS.entries()) {
      prototype[name] = function (...given) {
        calls.push({ name, text: given[0], canvasWidth: this.canvas.width });
        return originals[index].apply(this, given);
      };
    }
    try {
      await work();
    } finally {
      for (const [index, name] of TEXT_CALLS.entries()) prototype[name] = originals[index];
    }
    return calls;
  }

  /** Glyphs are rasterised on a canvas that is 256 px wide, and shaping is probed on one that is 1,280 px wide. */
  async show(text, place) {
    const entity = this.world.spawn(Transform({ ...PLACE, ...place }), Text({ ...TEXT, ...text }));
    let pixels;
    const calls = await this.callsDuring(async () => {
      pixels = await this.draw();
    });
    this.world.despawn(entity);
    const isWhole = calls.some(({ name, canvasWidth }) => name === 'fillText' && ![256, 1280].includes(canvasWidth));
    return { pixels, method: isWhole ? 'whole' : 'glyphs' };
  }

  /** Draws all outlines and then all letters on a layer, and fades that layer as one image. */
  drawWhole(text, place) {
    const { runs = [text.text], lineHeight, letterSpacing, ...style } = { ...TEXT, ...text };
    const { x, y, scaleX, scaleY, alpha } = { ...PLACE, ...place };
    const ratio = this.pixelRatio;
    const [layer, result] = [0, 1].map(() => this.createContext(STAGE.width * ratio, STAGE.height * ratio));
    layer.setTransform(scaleX * ratio, 0, 0, scaleY * ratio, Math.round(x * ratio), Math.round(y * ratio));
    for (const isOutline of [true, false]) {
      let [left, top] = [0, 0];
      for (const run of runs) {
        const { font, color, outlineColor, outlineWidth } = { ...style, ...(run.text && run) };
        Object.assign(layer, { font, fillStyle: color, lineJoin: 'round' });
        for (const part of (run.text ?? run).split(letterSpacing ? '' : /(\n)/)) {
          if (part === '\n') [left, top] = [0, top + lineHeight];
          else {
            if (!isOutline) layer.fillText(part, left, top);
            else if (outlineWidth)
              Object.assign(layer, { strokeStyle: outlineColor, lineWidth: 2 * outlineWidth }).strokeText(
                part,
                left,
                top,
              );
            left += layer.measureText(part).width + (letterSpacing ?? 0);
          }
        }
      }
    }
    result.fillStyle = STAGE.background;
    result.fillRect(0, 0, STAGE.width * ratio, STAGE.height * ratio);
    result.globalAlpha = alpha;
    result.drawImage(layer.canvas, 0, 0);
    return result.getImageData(0, 0, STAGE.width * ratio, STAGE.height * ratio).data;
  }

  async compareLabels(labels = LABELS) {
    const results = [];
    for (const [name, , text, place] of labels) {
      const { pixels, method } = await this.show(text, place);
      results.push({ name, method, ...differenceOf(pixels, this.drawWhole(text, place)) });
    }
    return results;
  }

  async compareTransformedLabels() {
    const results = [];
    const meter = this.world.host.textMeter;
    const { layOutGlyphs } = meter;
    for (const [name, text, place] of TRANSFORMED_LABELS) {
      const glyphs = await this.show(text, place);
      meter.layOutGlyphs = undefined;
      // A limit that the text does not reach keeps it from sharing the first text's layout.
      const whole = await this.show({ ...text, maxWidth: 1000 }, place);
      meter.layOutGlyphs = layOutGlyphs;
      results.push({ name, methods: [glyphs.method, whole.method], ...differenceOf(glyphs.pixels, whole.pixels) });
    }
    return results;
  }

  /**
   * Shows every pair of digits in each place of some labels, and then counts the calls for numbers and colours that no
   * label has had.
   */
  async countCallsOfChangingLabels() {
    const { world } = this;
    const font = '16px monospace';
    const styles = [
      (number) => ({ text: `HP ${number}` }),
      (number) => ({ text: number, outlineWidth: 2, align: 'center' }),
      (number) => ({ runs: ['x', { text: number, color: 'red' }] }),
    ];
    const labels = Array.from({ length: 60 }, () => world.spawn(Transform({ x: 60, y: 20 }), Text({ font })));
    const showFrames = async (numberOf, red) => {
      for (let frame = 0; frame < 5; frame++) {
        for (const [index, label] of labels.entries()) {
          const pair = String(20 * frame + Math.floor(index / 3)).padStart(2, '0');
          world.set(label, Text, { ...styles[index % 3](numberOf(pair)), color: ((red - frame) << 16) | 0xffff });
        }
        await this.render();
      }
    };
    const first = await this.callsDuring(() => showFrames((pair) => pair + pair, 255));
    const later = await this.callsDuring(() => showFrames((pair) => `${pair}${(pair * 37) % 10}7`, 250));
    for (const label of labels) world.despawn(label);
    return { first: first.length, later };
  }
}
