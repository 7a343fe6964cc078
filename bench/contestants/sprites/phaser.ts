import * as Phaser from 'phaser';
import { type Field, poseViews } from '../../page/field.js';
import { enter } from '../../page/harness.js';
import { BACKGROUND } from '../../page/workload.js';

/** Fills the scene, and returns what steps it. */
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
    // Adding it properly searches the whole list, which makes a large scene slow to set up.
    else scene.children.list.push(Object.assign(view, { displayList: scene.children }));
    views.push(view);
  }
  const show = poseViews(views);
  field.movers.forEach(show);
  return () => {
    field.step(show);
    // Sprites are pooled, so a new one is an old one brought to the front.
    const { list } = scene.children;
    if (field.renewals > 0) list.push(...list.splice(0, field.renewals));
    if (isSorted) for (const view of views) view.depth = view.y;
  };
};

enter(async (field, variant) => {
  const { width, height, pixelRatio, isPixelArt } = field.workload;
  const scene = await new Promise<Phaser.Scene>((resolve) => {
    new Phaser.Game({
      type: variant === 'canvas2d' ? Phaser.CANVAS : Phaser.WEBGL,
      // It has no pixel ratio, so a larger canvas is shown smaller, and the camera zooms in.
      width: width * pixelRatio,
      height: height * pixelRatio,
      zoom: 1 / pixelRatio,
      backgroundColor: BACKGROUND,
      banner: false,
      autoFocus: false,
      audio: { noAudio: true },
      // Multisampling, which no other contestant pays for, is off.
      render: { antialias: !isPixelArt, antialiasGL: false, roundPixels: false },
      scene: {
        create(this: Phaser.Scene) {
          resolve(this);
        },
      },
    });
  });
  const { game } = scene;
  game.loop.sleep();
  scene.cameras.main.setZoom(pixelRatio).centerOn(width / 2, height / 2);
  for (const [at, image] of field.images.entries()) scene.textures.addCanvas(`disc ${at}`, image);
  const step = addImages(scene, field);
  let time = 0;
  return {
    canvas: game.canvas,
    frame() {
      step();
      time += 1000 / 60;
      game.step(time, 1000 / 60);
    },
  };
});
