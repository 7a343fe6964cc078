import { announce, defineScene, readSave, type Scene } from 'kinora';
import { library } from '../assets.js';
import { keepBestScore } from '../best-score.js';
import { Records, Run, subOf } from '../components.js';
import { sound } from '../effects.js';
import { formatTime, grouped } from '../screen/hud.js';
import { navigateMenu } from '../screen/navigate-menu.js';
import { spawnCorner, updateScreen } from '../screen/update-screen.js';
import { CYAN, DIM, GOLD, label, PINK, spawnDimmer, spawnIn, spawnMenu } from '../screen/widgets.js';
import { spawnGear } from './paused.js';
import { play } from './play.js';
import { title } from './title.js';

export const ending: Scene = defineScene({
  name: 'ending',
  assets: library.assets,
  setup(world) {
    const { outcome, seconds, kills, score } = world.get(subOf(world), Run);
    const { best } = readSave(world, Records);
    keepBestScore(world);
    const heading = outcome === 'won' ? 'The deep is quiet' : 'Swallowed';
    const middle = spawnDimmer(world);
    spawnCorner(world);
    spawnIn(world, middle, 0, -196, label(heading, 44, outcome === 'won' ? CYAN : PINK));
    spawnIn(world, middle, 0, -148, label(`${grouped(kills)} destroyed in ${formatTime(seconds)}`, 20));
    spawnIn(world, middle, 0, -82, label(grouped(score), 56, GOLD));
    spawnIn(
      world,
      middle,
      0,
      -38,
      score > best ? label('A new best score', 18, GOLD) : label(`Best ${grouped(best)}`, 18, DIM),
    );
    spawnGear(world, middle, 16);
    spawnMenu(world, middle, 116, [
      { name: 'Dive again', act: () => world.scenes.switch(play) },
      { name: 'Title', act: () => world.scenes.switch(title) },
    ]);
    sound(world, outcome === 'won' ? 'won' : 'lost');
    announce(world, `${heading}. Score ${score}`);
  },
  systems: [updateScreen, navigateMenu],
});
