import { Button, Transform } from 'kinora';
import { Foe, Heart, Menu, Pickup, Queen, Spit, Sub, subOf } from '../../../games/swarm/components.js';

const WAYS = Array.from({ length: 8 }, (_, way) => [Math.cos((way * Math.PI) / 4), Math.sin((way * Math.PI) / 4)]);
const FAVOURITES = ['Sonar', 'Lance', 'Volley', 'Drones', 'Overdrive', 'Mines', 'Magnet', 'Fins', 'Refit'];

/** Scores each of eight directions by the pearls along it and the dangers near it. */
function survey(world) {
  const { x, y } = world.columns(Transform);
  const sub = subOf(world);
  const scores = WAYS.map(() => 0);
  const isHurt = world.get(sub, Sub).hull < world.get(sub, Sub).mostHull;
  let nearest = Infinity;
  const weigh = (entity, worth) => {
    const [across, down] = [x[entity] - x[sub], y[entity] - y[sub]];
    const far = Math.hypot(across, down) + 1;
    const weight = worth(far);
    if (weight)
      for (const [way, [cos, sin]] of WAYS.entries()) scores[way] += (weight * (across * cos + down * sin)) / far;
    if (weight < 0) nearest = Math.min(nearest, far - (world.has(entity, Queen) ? 50 : 0));
  };
  for (const foe of [...world.query(Foe), ...world.query(Spit)])
    weigh(foe, (far) => (far < 120 ? -((50 / far) ** 3) : 0));
  for (const queen of world.query(Queen)) weigh(queen, (far) => (far < 190 ? -6 : 1));
  for (const pickup of world.query(Pickup))
    weigh(pickup, (far) => (far < 350 ? (isHurt && world.has(pickup, Heart) ? 150 : 25) / (far + 40) : 0));
  return { way: WAYS[scores.indexOf(Math.max(...scores))], nearest };
}

function steer({ world, input }, dashes) {
  const { way, nearest } = survey(world);
  for (const [axis, name] of ['GamepadLeftX', 'GamepadLeftY'].entries())
    input.send({ type: 'stick', name, value: Math.round(way[axis]) });
  if (dashes && nearest < 34) input.press('GamepadRightBumper');
}

/**
 * Plays with only the gamepad, deciding once every `reaction` steps, until the game ends or `isOver()` is true.
 * A `picky` player takes the best upgrade. Any other player takes the first.
 */
export async function playSwarm(
  game,
  { reaction = 8, steers = true, dashes = true, picky = true, watch = () => {}, isOver = () => false } = {},
) {
  const { world, input } = game;
  while (world.scenes.current.name !== 'ending' && !isOver()) {
    watch();
    if (world.scenes.current.name === 'play') {
      if (steers) steer(game, dashes);
    } else {
      const [menu] = world.query(Menu);
      const isHurt = world.query(Sub).some((sub) => world.get(sub, Sub).hull < 3);
      const order = isHurt ? ['Refit', ...FAVOURITES] : FAVOURITES;
      const ranks = world.children(menu).map((button) => order.indexOf(world.get(button, Button).label.split(':')[0]));
      const wanted = picky ? ranks.indexOf(Math.min(...ranks)) : 0;
      input.send({ type: 'stick', name: 'GamepadLeftY', value: 0 });
      const isThere = world.get(menu, Menu).chosen === wanted;
      input[isThere ? 'press' : 'hold'](isThere ? 'GamepadA' : 'GamepadDown');
      game.step();
      input.release('GamepadDown');
    }
    game.step(reaction);
    await game.ready();
  }
}
