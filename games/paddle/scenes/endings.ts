import { after, defineScene, every, Input, readSave, type Scene, Sprite, Transform, type World } from 'kinora';
import { library } from '../assets.js';
import { keepBestScore } from '../best-score.js';
import { controls, Progress, Prompt, Records } from '../components.js';
import { MIDDLE } from '../court.js';
import { burst, caption, DIM, GOLD, pulse, sound, spawnSky } from '../effects.js';
import { COLORS } from '../levels.js';
import { handleMute, isGoPressed, spawnSpeaker } from '../systems/speaker.js';
import { startGame } from './play.js';

function awaitReplay(world: World): void {
  if (world.query(Prompt).length > 0 && isGoPressed(world)) startGame(world);
}

function launchFirework(world: World): void {
  const colors = Object.values(COLORS);
  burst(world, world.random(40, 760), world.random(60, 300), colors[Math.floor(world.random(0, colors.length))], 26);
}

function defineEnding(name: 'won' | 'lost', heading: string, color: number): Scene {
  return defineScene({
    name,
    assets: library.assets,
    setup(world, assets) {
      const { score } = world.single(Progress);
      const { best } = readSave(world, Records);
      spawnSky(world);
      spawnSpeaker(world);
      world.spawn(Transform({ x: MIDDLE, y: 290, z: 4 }), Sprite({ texture: assets.panel }), Input({ controls }));
      caption(world, heading, 222, 44, color);
      caption(world, `${score} points`, 282, 28);
      caption(world, score > best ? 'A new best score' : `Best score ${best}`, 318, 16, DIM);
      keepBestScore(world);
      sound(world, assets[name]);
      if (name === 'won') every(world, 0.18, launchFirework);
      // A player who is still hammering the keys should get to see this.
      after(world, 0.8, () => {
        world.add(pulse(world, caption(world, 'Press Space or tap to play again', 370, 20, GOLD)), Prompt());
      });
    },
    systems: [handleMute, awaitReplay],
  });
}

export const won = defineEnding('won', 'You win!', COLORS.g);
export const lost = defineEnding('lost', 'Game over', COLORS.r);
