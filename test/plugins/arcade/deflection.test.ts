import { contactsOf } from 'kinora';
import { describe, expect, test } from 'vitest';
import { startBodies } from '../../support/bodies.js';

const BALL = { radius: 10, bounce: 1 };
const degreesOf = ([x, y]) => (Math.atan2(y, x) * 180) / Math.PI;
const radiansOf = (degrees) => (degrees * Math.PI) / 180;

/** Each shot has its own row of the world. `aim` spawns it, and returns a function that checks the outcome. */
async function shoot(speed, aim) {
  const bodies = await startBodies({ capacity: 256 });
  const checks = [];
  for (const degrees of [10, 30, 55, 75])
    for (let phase = 0.03; phase < 1; phase += 1 / 7)
      checks.push(aim(bodies, { y: 300 * checks.length, degrees, runUp: ((1 + phase) * speed) / 60 }));
  bodies.game.step(4);
  for (const check of checks) check();
}

describe.each([45, 120, 290, 590, 700, 1200, 3000])('at %d px a second', (speed) => {
  test.each([
    ['ball', BALL, 20, 0],
    ['small ball', { radius: 2 }, 12, 0],
    ['box', { width: 30, height: 30 }, 10, 15],
  ])('a %s leaves along the normal at first touch', (_, shape, reach, half) =>
    shoot(speed, ({ mover, velocityOf }, { y, degrees, runUp }) => {
      const [cosine, sine] = [Math.cos(radiansOf(degrees)), Math.sin(radiansOf(degrees))];
      const ball = mover(-reach * cosine - runUp, y - reach * sine, BALL, { x: speed });
      const struck = mover(half, y + half, shape);
      return () => {
        expect(degreesOf(velocityOf(struck))).toBeCloseTo(degrees, 0);
        // Equal masses part at a right angle, and share the energy.
        expect(degreesOf(velocityOf(ball))).toBeCloseTo(degrees - 90, 0);
        expect(Math.hypot(...velocityOf(struck)) / speed).toBeCloseTo(cosine, 2);
      };
    }),
  );

  test('two balls that both move are reflected in the tangent', () =>
    shoot(speed, ({ mover, velocityOf }, { y, degrees, runUp }) => {
      const [x, offset] = [10 * Math.cos(radiansOf(degrees)) + runUp, 10 * Math.sin(radiansOf(degrees))];
      const ball = mover(-x, y - offset, BALL, { x: speed });
      mover(x, y + offset, BALL, { x: -speed });
      return () => expect(degreesOf(velocityOf(ball))).toBeCloseTo(2 * degrees - 180, 0);
    }));

  test('a ball that starts in touch with another passes the hit along the line between them', () =>
    shoot(speed, ({ mover, velocityOf }, { y, degrees }) => {
      mover(-20 * Math.cos(radiansOf(degrees)), y - 20 * Math.sin(radiansOf(degrees)), BALL, { x: speed });
      const struck = mover(0, y, BALL);
      return () => expect(degreesOf(velocityOf(struck))).toBeCloseTo(degrees, 0);
    }));

  test('a ball is reflected by the corner of a static box', () =>
    shoot(speed, ({ mover, wall, velocityOf }, { y, degrees, runUp }) => {
      const [cosine, sine] = [Math.cos(radiansOf(degrees)), Math.sin(radiansOf(degrees))];
      const ball = mover(-10 * cosine - runUp, y - 10 * sine, BALL, { x: speed });
      wall(0, y, 30, 30);
      return () => expect(degreesOf(velocityOf(ball))).toBeCloseTo(2 * degrees - 180, 0);
    }));
});

test('the contact has that normal too, also after a bounce off a wall in the same step', async () => {
  const { game, world, mover, wall } = await startBodies();
  wall(-100, -50, 89, 100);
  // The ball goes 1 px left and 3 px right. It touches the other one at x = 1, where the normal is (-0.8, -0.6).
  const ball = mover(0, 0, BALL, { x: -240 });
  const struck = mover(17, 12, BALL);
  game.step();
  const [{ other, normalX, normalY }] = Array.from(contactsOf(world, struck), (contact) => ({ ...contact }));
  expect([other, normalX, normalY]).toEqual([ball, expect.closeTo(0.8, 3), expect.closeTo(0.6, 3)]);
});
