import { autoDetectRenderer, Container, Particle, ParticleContainer, Sprite, Texture } from 'pixi.js';
import { BACKGROUND, HEIGHT, move, WIDTH } from '../page/field.js';
import { enter } from '../page/harness.js';

enter(async ({ image, movers }, variant) => {
  const renderer = await autoDetectRenderer({
    preference: variant === 'canvas2d' ? 'canvas' : 'webgl',
    width: WIDTH,
    height: HEIGHT,
    background: BACKGROUND,
    antialias: false,
  });
  document.body.append(renderer.canvas);
  const texture = Texture.from(image);
  const particles = new ParticleContainer({ dynamicProperties: { position: true, rotation: true } });
  const stage = new Container();
  const views = movers.map(() =>
    variant === 'particles'
      ? particles.addParticle(new Particle({ texture, anchorX: 0.5, anchorY: 0.5 }))
      : stage.addChild(new Sprite({ texture, anchor: 0.5 })),
  );
  if (variant === 'particles') stage.addChild(particles);

  return {
    canvas: renderer.canvas,
    frame() {
      for (let index = 0; index < movers.length; index++) {
        const mover = movers[index];
        move(mover);
        views[index].x = mover.x;
        views[index].y = mover.y;
        views[index].rotation = mover.rotation;
      }
      renderer.render(stage);
    },
  };
});
