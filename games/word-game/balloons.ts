import { Accessible, ease, findByName, Name, path, radialGradient, Shape, Transform, tween, type World } from 'kinora';
import { Balloon, LIVES, Puzzle } from './components.js';
import { CORAL, CREAM, GOLD, GREEN, MIST, NAVY } from './look.js';

/** Where each balloon floats from the parcel, in the order in which they are lost. */
const BUNCH = [
  [-56, -112, '#7fc4ff'],
  [56, -112, GREEN],
  [-30, -158, GOLD],
  [30, -158, '#c9a2ff'],
  [0, -110, CORAL],
] as const;
const REST_Y = 272;

export function spawnBalloons(world: World): void {
  const flight = world.spawn(
    Transform({ x: 116, y: REST_Y }),
    Name({ name: 'flight' }),
    Accessible({ label: `${LIVES} balloons left` }),
  );
  const sway = world.spawn(Transform({ rotation: -0.03 }));
  world.setParent(sway, flight);
  for (const [x, y, color] of BUNCH) {
    const shine = radialGradient(-9, -13, 26, ['#fff9', '#fff0']);
    const skin = path().polygon([0, 30, -5, 38, 5, 38]).ellipse(0, 0, 27, 33).fill(color).fill(shine);
    const balloon = world.spawn(Transform({ x, y }), Shape({ path: skin }), Balloon());
    const string = path()
      .moveTo(x, y + 38)
      .quadraticCurveTo(x / 2, -50, 0, -20)
      .stroke(MIST, { width: 1.5 });
    world.setParent(
      world.spawn(Transform({ z: -1 }), Shape({ path: string }), Name({ name: `string of ${balloon}` })),
      sway,
    );
    world.setParent(balloon, sway);
  }
  const parcel = path().rect(-26, -20, 52, 42, 7).fill(CREAM).rect(-26, -20, 52, 10, [7, 7, 0, 0]).fill(CORAL);
  parcel
    .circle(-9, 2, 2.6)
    .circle(9, 2, 2.6)
    .fill(NAVY)
    .arc(0, 7, 6, 0.5, Math.PI - 0.5)
    .stroke(NAVY, { width: 2, cap: 'round' });
  world.setParent(world.spawn(Transform(), Shape({ path: parcel })), sway);
  if (world.reducedMotion) return;
  tween(world, sway, Transform, { loop: true })
    .to({ rotation: 0.03, y: -6 }, 2, ease.sineInOut)
    .to({ rotation: -0.03, y: 0 }, 2, ease.sineInOut);
}

/** Pops a balloon, and lets the parcel sink. */
export function popBalloon(world: World): void {
  const { lives } = world.single(Puzzle);
  const [balloon] = world.query(Balloon);
  const flight = findByName(world, 'flight');
  world.remove(balloon, Balloon);
  world.despawn(findByName(world, `string of ${balloon}`));
  tween(world, balloon, Transform)
    .to({ scaleX: 1.7, scaleY: 1.7, alpha: 0 }, 0.15)
    .call(() => world.despawn(balloon));
  world.set(flight, Accessible, { label: `${lives} ${lives === 1 ? 'balloon' : 'balloons'} left` });
  const y = lives > 0 ? REST_Y + 11 * (LIVES - lives) : 358;
  tween(world, flight, Transform).to({ y }, 0.7, lives > 0 ? ease.backOut : ease.bounceOut);
}
