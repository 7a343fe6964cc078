import { collage, INK, outlined, sketch } from './pixels.mjs';

const COAT = { o: '#f58f3c', O: '#cf5a2b', w: '#fff3dc', W: '#e8c8b0', k: INK, b: '#6a3340', p: '#ffb8a0' };
const part = (rows) => sketch({ ...COAT, s: '#3fd6c2', S: '#1f94a0' }, rows);

const head = (upper, lower) =>
  part(`
  .b......b....
  .bO....Ob....
  .OpO..OpO....
  .Opooooooo...
  .Oooooooooo..
  OOo${upper}..
  OOo${lower}o.
  wOoooowwwwwwk
  .Wwwwwwwwwww.
  ..WWwwwwww...`);
const HEADS = {
  awake: head('ookoooko', 'ookoooko'),
  blinking: head('oooooooo', 'okkoookk'),
  glad: head('ookoooko', 'okokokok'),
  dazed: head('okkoookk', 'owkoookw'),
};
const BODY = part('Sssssss .Oowwo. .Oowwo. .OOooo.');
const TAILS = {
  up: part('.ww.... wwww... Wwoo... Oooo... .Oooo.. .OOooo. ...OOO.'),
  half: part('....... ww..... wwwo... Wwooo.. .Ooooo. ..OOOoo ....OOO'),
  out: part('....... ....... ....... .wwooo. wwwoooo .WWOOOO ....... '),
  down: part('....... ....... ....... ....ooo ..ooooO .wwooO. wwWO...'),
};
const SCARVES = [part('.ss sS. S..'), part('s.. Sss ..S'), part('..s .sS .S.')];
const [NEAR_LEG, FAR_LEG, PAW] = [part('oo bb'), part('OO bb'), part('bb')];

/** Each foot is `[forward, lift]`. */
function pose({ face = 'awake', bob = 0, tail = 'half', scarf = 2, near = [-2, 0], far = [1, 0], paw = [-1, 0] }) {
  return outlined(
    collage(
      24,
      24,
      [TAILS[tail], 2, 14 + bob],
      [FAR_LEG, 11 + far[0], 21 - far[1]],
      [BODY, 8, 17 + bob],
      [NEAR_LEG, 11 + near[0], 21 - near[1]],
      [SCARVES[scarf], 5, 16 + bob],
      [HEADS[face], 6, 7 + bob],
      [PAW, 11 + paw[0], 19 + bob - paw[1]],
    ),
  );
}

const STRIDE = [
  [3, 1],
  [1, 0],
  [-2, 0],
  [-4, 1],
  [-2, 2],
  [1, 2],
];
const run = STRIDE.map((near, frame) =>
  pose({
    near,
    far: STRIDE[(frame + 3) % 6],
    bob: [-1, 0, -1][frame % 3],
    tail: ['out', 'half', 'out'][frame % 3],
    scarf: frame % 2,
    paw: [-Math.sign(near[0]) * 2, 0],
  }),
);

export const FOX = {
  idle: [pose({}), pose({ tail: 'up' }), pose({ tail: 'up', bob: 1 }), pose({ bob: 1, face: 'blinking' })],
  run,
  rise: [pose({ bob: -1, tail: 'down', near: [-3, 0], far: [2, 2], paw: [4, 2] })],
  fall: [pose({ bob: -1, tail: 'up', scarf: 1, near: [-3, 1], far: [3, 1], paw: [-4, 2] })],
  hurt: [pose({ face: 'dazed', tail: 'up', scarf: 1, near: [-4, 2], far: [3, 2], paw: [5, 3] })],
  cheer: [pose({ face: 'glad', tail: 'up' }), pose({ face: 'glad', bob: -2, near: [-3, 2], far: [2, 2], paw: [5, 3] })],
};
