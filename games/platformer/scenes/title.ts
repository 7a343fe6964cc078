import {
  Accessible,
  defineScene,
  ease,
  Input,
  playSound,
  readInput,
  readSave,
  type Scene,
  Transform,
  tween,
  type World,
} from 'kinora';
import { library } from '../assets.js';
import { controls, Records } from '../components.js';
import { handleMuteKey, spawnSpeaker } from '../screen/speaker.js';
import { awaitTap, caption, formatTime, GOLD, lettering, MIDDLE, ORANGE, pin, plated } from '../screen/widgets.js';
import { spawnBackdrop, spawnPrompt } from './backdrop.js';
import { spawnLevel } from './play.js';

function spawnLogo(world: World): void {
  const letters = [...'Foxglow'].map((letter, index) => {
    const entity = pin(
      world,
      MIDDLE + [-97, -66, -31, 4, 36, 66, 101][index],
      48,
      lettering(world, letter, index < 3 ? ORANGE : GOLD),
    );
    world.set(entity, Transform, { scaleX: 5, scaleY: 5 });
    return entity;
  });
  world.add(letters[0], Accessible({ role: '', label: 'Foxglow' }));
  tween(world, letters, Transform, { loop: true, yoyo: true, stagger: 0.15 }).by({ y: -5 }, 0.9, ease.sineInOut);
}

function awaitStart(world: World): void {
  if (readInput(world, controls).pressed('go')) spawnLevel(world);
}

export const title: Scene = defineScene({
  name: 'title',
  assets: library.assets,
  setup(world, { dawn, meadowTune }) {
    const { bestTime } = readSave(world, Records);
    spawnBackdrop(world, dawn, 'idle');
    spawnLogo(world);
    caption(world, bestTime < Infinity ? `Best time ${formatTime(bestTime)}` : 'The long way home', 82);
    world.add(spawnPrompt(world, 'Press Space or tap to play', 112), Input({ controls }));
    plated(world, caption(world, 'Arrows run  -  Space jumps  -  P pauses  -  M mutes', 206));
    spawnSpeaker(world);
    awaitTap(world, spawnLevel);
    playSound(world, meadowTune, { loop: true, volume: 0.4, fadeIn: 1 });
  },
  systems: [awaitStart, handleMuteKey],
});
