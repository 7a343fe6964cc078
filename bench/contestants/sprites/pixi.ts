import { autoDetectRenderer, Container, Particle, ParticleContainer, Sprite, Texture } from 'pixi.js';
import { byY, type Field, poseViews } from '../../page/field.js';
import { enter } from '../../page/harness.js';
import { BACKGROUND } from '../../page/workload.js';
import { addEffect } from '../effects/pixi.js';

/**
 * Fills the stage, and returns a function that runs one step. Sprites and particles are both pooled, so spawning brings
 * an old one to the front.
 */
type Filler = (stage: Container, field: Field, textures: readonly Texture[]) => () => void;

const addSprites: Filler = (stage, field, textures) => {
  const { alpha, scale, depth, isSorted } = field.workload;
  const views: Container[] = [];
  for (const { index, image, isChild } of field.movers) {
    const sprite = new Sprite({ texture: textures[image], anchor: 0.5, alpha, scale });
    views.push(
      (isChild ? views[index - 1] : stage).addChild(depth > 1 ? new Container({ children: [sprite] }) : sprite),
    );
  }
  const show = poseViews(views);
  field.movers.forEach(show);
  return () => {
    field.step(show);
    if (field.renewals > 0) stage.removeChildren(0, field.renewals);
    for (const { index } of field.renewed) stage.addChild(views[index]);
    if (isSorted) for (const view of views) view.zIndex = view.y;
  };
};

const addParticles: Filler = (stage, field, [texture]) => {
  const { alpha, scale, isSorted, isPixelArt } = field.workload;
  const look = { texture, anchorX: 0.5, anchorY: 0.5, alpha, scaleX: scale, scaleY: scale };
  const views = field.movers.map(() => new Particle(look));
  const dynamicProperties = { position: true, rotation: !isPixelArt };
  const container = stage.addChild(new ParticleContainer({ texture, dynamicProperties, particles: [...views] }));
  container.update();
  const show = poseViews(views);
  field.movers.forEach(show);
  const { particleChildren } = container;
  // Particles differ only in properties that are uploaded in every frame, so reordering them needs no `update`.
  return () => {
    field.step(show);
    if (field.renewals > 0) particleChildren.push(...particleChildren.splice(0, field.renewals));
    if (isSorted) particleChildren.sort(byY);
  };
};

enter(async (field, variant) => {
  const { width, height, pixelRatio, isPixelArt, isAdditive } = field.workload;
  const renderer = await autoDetectRenderer({
    preference: variant === 'canvas2d' ? 'canvas' : 'webgl',
    width,
    height,
    resolution: pixelRatio,
    autoDensity: true,
    background: BACKGROUND,
    antialias: false,
  });
  document.body.append(renderer.canvas);
  const textures = field.images.map((resource) =>
    Texture.from({ resource, scaleMode: isPixelArt ? 'nearest' : 'linear' }),
  );
  const stage = new Container();
  const layer = stage.addChild(new Container({ blendMode: isAdditive ? 'add' : 'normal' }));
  const step = (variant === 'particles' ? addParticles : addSprites)(layer, field, textures);
  const stepEffect = addEffect(stage, layer, field.workload);
  return {
    canvas: renderer.canvas,
    frame() {
      step();
      stepEffect?.();
      renderer.render(stage);
    },
  };
});
