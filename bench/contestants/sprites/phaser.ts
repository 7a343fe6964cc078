import * as Phaser from 'phaser';
import { type Field, type Mover, poseViews } from '../../page/field.js';
import { enter } from '../../page/harness.js';
import { addEffect } from '../effects/phaser.js';
import { startPhaser } from '../phaser-game.js';

/** Fills the scene, and returns a function that runs one step. */
type Filler = (scene: Phaser.Scene, field: Field) => () => void;

const blendOf = ({ workload }: Field): number =>
  workload.isAdditive ? Phaser.BlendModes.ADD : Phaser.BlendModes.NORMAL;

const addImages: Filler = (scene, field) => {
  const { alpha, scale, depth, isSorted } = field.workload;
  const views: (Phaser.GameObjects.Image | Phaser.GameObjects.Container)[] = [];
  for (const { index, image, isChild } of field.movers) {
    const picture = new Phaser.GameObjects.Image(scene, 0, 0, `disc ${image}`);
    picture.setAlpha(alpha).setScale(scale).setBlendMode(blendOf(field));
    const view = depth > 1 ? new Phaser.GameObjects.Container(scene, 0, 0, [picture]) : picture;
    if (isChild) (views[index - 1] as Phaser.GameObjects.Container).add(view);
    // The usual way to add an image searches the whole display list, which makes a large scene slow to set up.
    else scene.children.list.push(Object.assign(view, { displayList: scene.children }));
    views.push(view);
  }
  const show = poseViews(views);
  field.movers.forEach(show);
  return () => {
    field.step(show);
    // Sprites are pooled, so spawning brings an old sprite to the front.
    const { list } = scene.children;
    if (field.renewals > 0) list.push(...list.splice(0, field.renewals));
    if (isSorted) for (const view of views) view.depth = view.y;
  };
};

/** The offsets of a member's x, y and rotation in the layer's raw data. */
const [X, Y, ROTATION] = [0, 4, 8];

const addLayer: Filler = (scene, field) => {
  const { alpha, scale, isSorted } = field.workload;
  const layer = scene.add.spriteGPULayer('disc 0', field.movers.length).setBlendMode(blendOf(field));
  for (const { x, y, rotation } of field.movers)
    layer.addMember({ x, y, rotation, alpha, scaleX: scale, scaleY: scale });
  const members = layer.submitterNode.instanceBufferLayout.buffer.viewF32 as Float32Array;
  const stride = layer.getDataByteSize() / 4;
  const write = (slot: number, { x, y, rotation }: Mover): void => {
    members[slot * stride + X] = x;
    members[slot * stride + Y] = y;
    members[slot * stride + ROTATION] = rotation;
  };
  const show = (mover: Mover): void => write(mover.index, mover);
  return () => {
    if (isSorted || field.renewals > 0) {
      field.step();
      const order = field.inOrder();
      for (let slot = 0; slot < order.length; slot++) write(slot, order[slot]);
    } else field.step(show);
    layer.setAllSegmentsNeedUpdate();
  };
};

enter(async (field, variant) => {
  const { width, height, pixelRatio, isPixelArt } = field.workload;
  const { scene, advance } = await startPhaser({
    type: variant === 'canvas2d' ? Phaser.CANVAS : Phaser.WEBGL,
    // Phaser has no pixel ratio option, so a larger canvas is shown smaller, and the camera zooms in.
    width: width * pixelRatio,
    height: height * pixelRatio,
    zoom: 1 / pixelRatio,
    render: { antialias: !isPixelArt },
  });
  scene.cameras.main.setZoom(pixelRatio).centerOn(width / 2, height / 2);
  for (const [at, image] of field.images.entries()) scene.textures.addCanvas(`disc ${at}`, image);
  const step = (variant === 'layer' ? addLayer : addImages)(scene, field);
  const stepEffect = addEffect(scene, field.workload);
  return {
    canvas: scene.game.canvas,
    frame() {
      step();
      stepEffect?.();
      advance();
    },
  };
});
