import * as Phaser from 'phaser';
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

/** The cheapest settings that were found to pass as a blur of 4 px. */
const BLUR_SETTINGS = { quality: 1, offset: 2.3, steps: 1 };

function addLabels(scene: Phaser.Scene): () => void {
  const { sheet, advance } = drawDigits();
  scene.textures.addCanvas('digits', sheet);
  const grid = { image: 'digits', width: advance, height: FONT.height, chars: DIGITS };
  scene.cache.bitmapFont.add('digits', Phaser.GameObjects.RetroFont.Parse(scene, grid));
  const labels = LABELS.map(({ x, y }) => scene.add.bitmapText(x, y, 'digits'));
  let steps = 0;
  return () => {
    steps++;
    for (let index = 0; index < labels.length; index++) labels[index].setText(labelText(index, steps));
  };
}

/** On WebGL this uses a stencil, which needs no framebuffer. Phaser's manual gives that as its cheapest mask. */
function addMask(scene: Phaser.Scene): void {
  const circle = scene.make.graphics().fillStyle(0xffffff).fillCircle(CIRCLE.x, CIRCLE.y, CIRCLE.radius);
  if (scene.renderer.type === Phaser.CANVAS) scene.cameras.main.setMask(circle.createGeometryMask());
  else scene.children.sendToBack(scene.add.stencil(0, 0, [circle], { stencilInvert: true }));
}

/** Applies the workload's effect to a scene of sprites. If the effect changes, returns a function that steps it. */
export function addEffect(scene: Phaser.Scene, { effect }: Workload): (() => void) | undefined {
  const { filters } = scene.cameras.main;
  const { quality, offset, steps } = BLUR_SETTINGS;
  if (effect === 'saturation') filters.internal.addColorMatrix().colorMatrix.set(saturationMatrix(SATURATION));
  if (effect === 'blur') filters.internal.addBlur(quality, offset, offset, 1, 0xffffff, steps);
  if (effect === 'mask') addMask(scene);
  return effect === 'labels' ? addLabels(scene) : undefined;
}
