import {
  after,
  announce,
  defineScene,
  Input,
  ParticleEmitter,
  playSound,
  readInput,
  readSave,
  type Scene,
  Transform,
  type World,
  writeSave,
} from 'kinora';
import { LEVELS, library } from '../assets.js';
import { controls, Journey, Prompt, Records } from '../components.js';
import { WEATHER } from '../effects.js';
import { handleMuteKey, spawnSpeaker } from '../screen/speaker.js';
import { awaitTap, CREAM, caption, formatTime, GOLD, MIDDLE, MINT } from '../screen/widgets.js';
import { spawnBackdrop, spawnPrompt } from './backdrop.js';
import { title } from './title.js';

const leave = (world: World): void => world.scenes.switch(title);

function awaitLeave(world: World): void {
  if (world.query(Prompt).length > 0 && readInput(world, controls).pressed('go')) leave(world);
}

export const ending: Scene = defineScene({
  name: 'ending',
  assets: library.assets,
  setup(world, assets) {
    const { ticks, fireflies, tumbles } = world.single(Journey);
    const { bestTime, mostFireflies } = readSave(world, Records);
    const time = ticks / world.stepRate;
    writeSave(world, Records, {
      bestTime: Math.min(bestTime, time),
      mostFireflies: Math.max(mostFireflies, fireflies),
    });
    const all = LEVELS.flatMap((name) => assets[name].objects).filter(({ type }) => type === 'firefly').length;

    spawnBackdrop(world, assets.dusk, 'cheer');
    world.spawn(Transform({ x: MIDDLE, y: 140 }), ParticleEmitter({ ...WEATHER.peak, texture: assets.dot }));
    caption(world, 'Home at last!', 30, GOLD, 3);
    caption(world, formatTime(time), 62, CREAM, 2);
    caption(world, time < bestTime ? 'A new best time' : `Best time ${formatTime(bestTime)}`, 79, MINT);
    caption(world, `Fireflies ${fireflies}/${all}  -  Tumbles ${tumbles}`, 97);
    if (mostFireflies > fireflies) caption(world, `Most fireflies ${mostFireflies}`, 109, MINT);
    world.spawn(Input({ controls }));
    spawnSpeaker(world);
    announce(world, `Home in ${formatTime(time)}`);
    playSound(world, assets.caveTune, { loop: true, volume: 0.5, rate: 1.19, fadeIn: 1 });
    // A player who is still jumping should get to see this.
    after(world, 1, () => {
      world.add(spawnPrompt(world, 'Press Space or tap', 130), Prompt());
      awaitTap(world, leave);
    });
  },
  systems: [awaitLeave, handleMuteKey],
});
