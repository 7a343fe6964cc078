import * as kinora from 'kinora';
import { expect, test } from 'vitest';
import { start } from '../../support/headless.js';

const { Animation, Body, Camera, MotionPaused, ParticleEmitter, Transform, Velocity, tween } = kinora;

/** Plays one second with every kind of motion on children of one parent, and says how far each has come. */
async function play(isPaused) {
  const { game, world, image, beep } = await start();
  const parent = world.spawn(Transform(), ...(isPaused ? [MotionPaused()] : []));
  const child = (...parts) => {
    const entity = world.spawn(Transform(), ...parts);
    world.setParent(entity, parent);
    return entity;
  };
  const atlas = kinora.defineAtlas({ pages: image, frames: Array(97).fill({ x: 0, y: 0, width: 1, height: 1 }) });
  const slide = kinora.defineTimeline((timeline) =>
    timeline.child('arm', [Transform()]).tween('arm', Transform).to({ x: 120 }, 2),
  );
  const [tweened, animated, played] = [child(), child(Animation({ atlas })), child()];
  const [drifter, body] = [child(Velocity({ x: 60 })), child(Body(), Velocity({ x: 60 }))];
  const camera = child(Camera({ follow: drifter }));
  child(ParticleEmitter({ style: kinora.defineParticles({ lifetime: 9 }), texture: image, rate: 30 }));
  const plain = { x: 0, timers: 0 };
  tween(world, tweened, Transform).to({ x: 120 }, 2);
  tween(world, plain).to({ x: 120 }, 2);
  kinora.playTimeline(world, played, slide);
  kinora.after(world, 0.5, () => plain.timers++, { owner: child() });
  const sound = kinora.playSound(world, beep, { owner: child() });
  game.step(60);
  const xOf = (entity) => Math.round(world.get(entity, Transform).x);
  const held = {
    tween: xOf(tweened),
    timeline: xOf(world.children(played)[0]),
    animates: world.get(animated, Animation).frame > 0,
  };
  const others = {
    velocity: xOf(drifter),
    body: xOf(body),
    camera: xOf(camera),
    plain: Math.round(plain.x),
    timers: plain.timers,
    emits: kinora.countParticles(world) > 20,
  };
  game.step(5);
  return { held, others: { ...others, hasSoundEnded: !world.isAlive(sound) } };
}

test('MotionPaused holds tweens, timelines and animations, and nothing else', async () => {
  const others = { velocity: 60, body: 60, camera: 60, plain: 60, timers: 1, emits: true, hasSoundEnded: true };
  expect(await play(false)).toEqual({ held: { tween: 60, timeline: 60, animates: true }, others });
  expect(await play(true)).toEqual({ held: { tween: 0, timeline: 0, animates: false }, others });
});
