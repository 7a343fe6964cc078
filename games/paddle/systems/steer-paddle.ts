import { Body, clamp, readInput, Sprite, Transform, type World } from 'kinora';
import { library } from '../assets.js';
import { controls, Paddle } from '../components.js';
import { LEFT, RIGHT, TOP } from '../court.js';

const KEY_SPEED = 620;

export function steerPaddle(world: World, dt: number): void {
  const input = readInput(world, controls);
  const art = world.assets(library);
  const { x } = world.columns(Transform);
  const { halfWidth, wideSeconds } = world.columns(Paddle);
  for (const paddle of world.query(Paddle)) {
    wideSeconds[paddle] = Math.max(0, wideSeconds[paddle] - dt);
    halfWidth[paddle] = wideSeconds[paddle] > 0 ? 85 : 55;
    world.columns(Body).width[paddle] = 2 * halfWidth[paddle];
    world.columns(Sprite).texture[paddle] = wideSeconds[paddle] > 0 ? art.widePaddle : art.paddle;

    // A finger on its way to the buttons above the court should not take the paddle with it.
    const pointed = input.pointerMoved && input.pointerY > TOP;
    const wanted = pointed ? input.pointerX : x[paddle] + input.axis('steer') * KEY_SPEED * dt;
    x[paddle] = clamp(wanted, LEFT + halfWidth[paddle], RIGHT - halfWidth[paddle]);
  }
}
