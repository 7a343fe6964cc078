import {
  announce,
  Button,
  defineScene,
  ease,
  Name,
  on,
  path,
  playSound,
  type Scene,
  Shadow,
  Shape,
  Transform,
  tween,
} from 'kinora';
import { Tally } from '../components.js';
import { caption, INK } from '../look.js';
import { dropConfetti, throwConfetti } from '../systems/drop-confetti.js';
import { board } from './board.js';

/** Pushed over the board, so that the matched blocks stay in view. */
export const won: Scene = defineScene({
  name: 'won',
  setup(world) {
    const { mistakes } = world.single(Tally);
    const verdict = mistakes === 0 ? 'Not one mistake' : `With ${mistakes} ${mistakes === 1 ? 'mistake' : 'mistakes'}`;
    const card = world.spawn(Transform({ x: 400, y: 760 }));
    const backing = Shape({ path: path().rect(-220, -105, 440, 210, 32).fill('white') });
    const pill = Shape({ path: path().rect(-100, -26, 200, 52, 26).fill('white') });
    const again = world.spawn(Transform({ y: 54 }), pill, caption('Play again', 22, 'white'), Name({ name: 'again' }));
    world.add(again, Button({ looks: { up: INK, over: '#5b4f7d', down: '#241f33' } }));
    const parts = [
      world.spawn(Transform(), backing, Shadow({ color: '#3d355250', offsetY: 8, blur: 24 })),
      world.spawn(Transform({ y: -56 }), caption('All matched!', 42)),
      world.spawn(Transform({ y: -8 }), caption(verdict, 19, '#6d6482')),
      again,
    ];
    for (const part of parts) world.setParent(part, card);
    tween(world, card, Transform).to({ y: 460 }, world.reducedMotion ? 0 : 0.5, ease.backOut);
    on(world, again, 'click', () => world.scenes.switch(board));
    if (!world.reducedMotion) throwConfetti(world);
    playSound(world, world.assets(board).won);
    announce(world, `All matched! ${verdict}.`);
  },
  systems: [dropConfetti],
});
