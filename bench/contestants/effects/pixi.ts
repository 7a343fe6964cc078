import {
  BitmapFont,
  BitmapText,
  BlurFilter,
  Cache,
  type ColorMatrix,
  ColorMatrixFilter,
  Container,
  Graphics,
  Rectangle,
  Texture,
} from 'pixi.js';
import {
  CIRCLE,
  DIGITS,
  drawDigits,
  FONT,
  LABELS,
  labelText,
  SATURATION,
  saturationMatrix,
} from '../../page/effects.js';
import type { Workload } from '../../page/workload.js';

/** The cheapest settings that were found to pass as a blur of 4 px. `strength` is not a standard deviation. */
const BLUR_SETTINGS = { strength: 2.8, quality: 1, resolution: 0.5 };

function installFont(fontFamily: string): void {
  const { sheet, advance } = drawDigits();
  const cell = { page: 0, y: 0, width: advance, height: FONT.height, xOffset: 0, yOffset: 0, xAdvance: advance };
  const glyphs = [...DIGITS].map((letter, at) => ({
    ...cell,
    letter,
    id: letter.charCodeAt(0),
    x: at * advance,
    kerning: {},
  }));
  const data = {
    fontFamily,
    fontSize: FONT.height,
    lineHeight: FONT.height,
    baseLineOffset: 0,
    pages: [{ id: 0, file: '' }],
    chars: Object.fromEntries(glyphs.map((glyph) => [glyph.letter, glyph])),
  };
  Cache.set(`${fontFamily}-bitmap`, new BitmapFont({ data, textures: [Texture.from(sheet)] }));
}

function addLabels(stage: Container): () => void {
  const style = { fontFamily: 'digits', fontSize: FONT.height };
  installFont(style.fontFamily);
  // In a render group of their own, the labels' changes do not rebuild the sprites' batches.
  const group = stage.addChild(new Container({ isRenderGroup: true }));
  const labels = LABELS.map(({ x, y }) => group.addChild(new BitmapText({ x, y, style })));
  let steps = 0;
  return () => {
    steps++;
    for (let index = 0; index < labels.length; index++) labels[index].text = labelText(index, steps);
  };
}

/** Applies the workload's effect to a layer of sprites. If the effect changes, returns a function that steps it. */
export function addEffect(
  stage: Container,
  layer: Container,
  { effect, width, height }: Workload,
): (() => void) | undefined {
  // Without a fixed area, a filter measures every sprite in every frame.
  if (effect === 'saturation' || effect === 'blur') layer.filterArea = new Rectangle(0, 0, width, height);
  if (effect === 'saturation')
    layer.filters = [Object.assign(new ColorMatrixFilter(), { matrix: saturationMatrix(SATURATION) as ColorMatrix })];
  if (effect === 'blur') layer.filters = [new BlurFilter(BLUR_SETTINGS)];
  if (effect === 'mask')
    layer.mask = stage.addChild(new Graphics().circle(CIRCLE.x, CIRCLE.y, CIRCLE.radius).fill('white'));
  return effect === 'labels' ? addLabels(stage) : undefined;
}
