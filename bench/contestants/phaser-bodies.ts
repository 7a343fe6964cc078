import * as Phaser from 'phaser';
import { BODY_SIZE, enterBodies } from '../page/body-harness.js';

// The variant is the size of the tree's nodes, or 0 for no tree. Phaser's manual suggests both for this many bodies.
enterBodies(async ({ shape, side, bodies }, variant) => {
  const maxEntries = Number(variant);
  const arcade = { width: side, height: side, useTree: maxEntries > 0, maxEntries };
  const scene = await new Promise<Phaser.Scene>((resolve) => {
    const create = function (this: Phaser.Scene): void {
      resolve(this);
    };
    const physics = { default: 'arcade', arcade };
    new Phaser.Game({ type: Phaser.HEADLESS, banner: false, audio: { noAudio: true }, physics, scene: { create } });
  });
  scene.game.loop.sleep();
  const { world } = scene.physics;
  const group = scene.physics.add.group({ bounceX: 1, bounceY: 1, collideWorldBounds: true, allowRotation: false });
  const zones = bodies.map(({ x, y, speedX, speedY }) => {
    const zone = scene.add.zone(x, y, BODY_SIZE, BODY_SIZE);
    group.add(zone);
    const body = zone.body as Phaser.Physics.Arcade.Body;
    body.setVelocity(speedX, speedY).setAllowGravity(false).setAllowDrag(false);
    if (shape === 'circle') body.setCircle(BODY_SIZE / 2);
    return zone;
  });
  // With no second argument, Phaser collides a group with itself through the tree, and tests each pair once.
  scene.physics.add.collider(group, undefined as never);
  return { step: () => world.singleStep(), positionOf: (index) => zones[index] };
});
