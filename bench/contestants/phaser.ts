import * as Phaser from 'phaser';
import { BACKGROUND, HEIGHT, move, WIDTH } from '../page/field.js';
import { enter } from '../page/harness.js';

enter(async ({ image, movers }, variant) => {
  const scene = await new Promise<Phaser.Scene>((resolve) => {
    new Phaser.Game({
      type: variant === 'canvas2d' ? Phaser.CANVAS : Phaser.WEBGL,
      width: WIDTH,
      height: HEIGHT,
      backgroundColor: BACKGROUND,
      banner: false,
      audio: { noAudio: true },
      // Textures stay smoothed. Multisampling, which no other contestant pays for, is off.
      render: { antialiasGL: false, roundPixels: false },
      scene: {
        create(this: Phaser.Scene) {
          resolve(this);
        },
      },
    });
  });
  const { game } = scene;
  game.loop.sleep();
  scene.textures.addCanvas('disc', image);
  const views = movers.map(() => scene.add.image(0, 0, 'disc'));
  let time = 0;

  return {
    canvas: game.canvas,
    frame() {
      for (let index = 0; index < movers.length; index++) {
        const mover = movers[index];
        move(mover);
        views[index].x = mover.x;
        views[index].y = mover.y;
        views[index].rotation = mover.rotation;
      }
      time += 1000 / 60;
      game.step(time, 1000 / 60);
    },
  };
});
