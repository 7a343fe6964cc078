import {
  Blur,
  ColorAdjust,
  type Entity,
  Mask,
  path,
  Shape,
  SolidFill,
  Sprite,
  Text,
  Transform,
  type World,
} from 'kinora';
import { BLUR, CIRCLE, CLIP, FILL, FONT, LABELS, labelText, SATURATION, TINT } from '../../page/effects.js';
import type { Workload } from '../../page/workload.js';

function spawnGroup(world: World, children: readonly Entity[]): Entity {
  const group = world.spawn(Transform());
  for (const child of children) world.setParent(child, group);
  return group;
}

export function addEffect(world: World, { effect }: Workload, sprites: readonly Entity[]): void {
  if (effect === 'saturation') world.add(spawnGroup(world, sprites), ColorAdjust({ saturation: SATURATION }));
  if (effect === 'blur') world.add(spawnGroup(world, sprites), Blur({ x: BLUR, y: BLUR }));
  if (effect === 'mask' || effect === 'clip') {
    const outline =
      effect === 'mask'
        ? path().circle(CIRCLE.x, CIRCLE.y, CIRCLE.radius)
        : path().rect(CLIP.x, CLIP.y, CLIP.width, CLIP.height);
    spawnGroup(world, [...sprites, world.spawn(Transform(), Shape({ path: outline }), Mask())]);
  }
  if (effect === 'tint') for (const sprite of sprites) world.set(sprite, Sprite, { tint: TINT });
  if (effect === 'fill') for (const sprite of sprites) world.add(sprite, SolidFill(FILL));
  if (effect === 'labels') {
    for (const { x, y } of LABELS)
      world.spawn(Transform({ x, y: y + FONT.base }), Text({ font: FONT.style, baseline: 'alphabetic' }));
  }
}

export function changeLabels(world: World): void {
  let index = 0;
  for (const label of world.query(Text)) world.set(label, Text, { text: labelText(index++, world.tick + 1) });
}
