import * as Phaser from 'phaser';
import { BACKGROUND } from '../page/workload.js';

/** Starts a game whose own loop is stopped. Returns its scene, and a function that steps and draws it once. */
export async function startPhaser(
  config: Phaser.Types.Core.GameConfig,
): Promise<{ scene: Phaser.Scene; advance(): void }> {
  const scene = await new Promise<Phaser.Scene>((resolve) => {
    new Phaser.Game({
      backgroundColor: BACKGROUND,
      banner: false,
      autoFocus: false,
      audio: { noAudio: true },
      ...config,
      // Multisampling, which no other contestant pays for, is off.
      render: { antialiasGL: false, roundPixels: false, ...config.render },
      scene: {
        create(this: Phaser.Scene) {
          resolve(this);
        },
      },
    });
  });
  scene.game.loop.sleep();
  let time = 0;
  return {
    scene,
    advance() {
      time += 1000 / 60;
      scene.game.step(time, 1000 / 60);
    },
  };
}
