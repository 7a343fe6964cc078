import { Body, contactsOf, defineComponent, defineScene, on, Touching, Transform, Velocity } from 'kinora';
import { expect, test } from 'vitest';
import { FALLING, startBodies } from '../../support/bodies.js';

const Bullet = defineComponent('Bullet');
const listed = (world, subject) => Array.from(contactsOf(world, subject), (contact) => ({ ...contact }));

test('both entities get a contact event, each with its own normal, and it bubbles', async () => {
  const { game, world, mover, wall } = await startBodies();
  const [floor, body] = [wall(-50, 8, 100, 10), mover(0, 0, {}, FALLING)];
  const heard = {};
  on(world, 0, 'contactbegin', (_, { target, detail }) => Object.assign(heard, { [target]: detail }));
  game.step();
  expect(heard).toEqual({
    [body]: { other: floor, normalX: 0, normalY: -1, sensor: false },
    [floor]: { other: body, normalX: 0, normalY: 1, sensor: false },
  });
  expect(listed(world, body)).toEqual([{ entity: body, began: true, ...heard[body] }]);
  game.step();
  expect(listed(world, floor)).toEqual([{ entity: floor, began: false, ...heard[floor] }]);
});

test('a sensor begins and ends once, and slows nothing', async () => {
  const { game, mover, wall, positionOf, eventsOf } = await startBodies();
  const [zone, body] = [wall(20, -5, 10, 10, { sensor: true }), mover(0, 0, {}, { x: 60 })];
  const events = eventsOf(zone);
  // They overlap while its centre is between 12 and 38.
  const counts = [12, 1, 25, 1, 20].map((steps) => game.step(steps) && events.length);
  expect([counts, positionOf(body), events[1]]).toEqual([
    [0, 1, 1, 2, 2],
    [59, 0],
    ['end', body],
  ]);
});

test('a fast sensor touches bodies, sensors and tiles in the order of its path', async () => {
  const { game, world, mover, wall, tiles, eventsOf } = await startBodies();
  const grid = tiles(['#'], { x: 600, y: -8 });
  const [far, crossing] = [wall(900, -5, 1, 10, { sensor: true }), mover(500, -250, { radius: 2 }, { y: 30_000 })];
  const [close, bullet] = [
    mover(100, 0, { type: 'kinematic' }),
    mover(0, 0, { radius: 1, sensor: true }, { x: 60_000 }),
  ];
  const events = eventsOf(bullet);
  game.step();
  const order = [close, crossing, grid, far];
  expect(listed(world, bullet)).toMatchObject(order.map((other) => ({ other, sensor: true })));
  expect(events).toEqual(order.map((other) => ['begin', other]));
});

test('a sensor is triggered along the bent path of a bounce, and not along the straight one', async () => {
  const { game, mover, wall, eventsOf } = await startBodies();
  const floor = wall(-500, 100, 1000, 10);
  const events = eventsOf(mover(0, 0, { radius: 2, bounce: 1 }, { x: 12_000, y: 12_000 }));
  const [onTheWay] = [
    [146, 46],
    [98, -4],
    [148, 148],
  ].map(([x, y]) => wall(x, y, 4, 4, { sensor: true }));
  game.step();
  expect(events.map(([, other]) => other)).toEqual([floor, onTheWay]);
});

test('a bullet that is despawned at its first contact has no more, in contactsOf or in events', async () => {
  const { game, world, mover, wall, eventsOf } = await startBodies();
  const [second, first] = [200, 100].map((x) => wall(x, -50, 10, 100));
  const [walked, heard] = [-20, 20].map((y) => mover(0, y, { sensor: true }, { x: 60_000 }));
  world.add(walked, Bullet());
  on(world, heard, 'contactbegin', () => world.despawn(heard));
  const [firsts, seconds] = [eventsOf(first), eventsOf(second)];
  game.step();
  const struck = [];
  for (const { entity, other } of contactsOf(world, Bullet)) {
    struck.push(other);
    world.despawn(entity);
  }
  game.step();
  expect([struck, firsts.map(([kind]) => kind)]).toEqual([[first], ['begin', 'begin', 'end', 'end']]);
  expect(seconds).toEqual([
    ['begin', walked],
    ['end', 0],
  ]);
});

test('loops over contacts may be nested or left early, and reuse their objects', async () => {
  const { game, world, mover } = await startBodies();
  const [one] = [0, 1, 2].map((x) => mover(x, 0, { sensor: true }));
  game.step();
  const pairs = [];
  for (const outer of contactsOf(world, one))
    for (const inner of contactsOf(world, outer.other)) pairs.push(`${outer.other}${inner.other}`);
  expect(pairs.sort()).toEqual(['21', '23', '31', '32']);
  const [early] = contactsOf(world, one);
  const [again] = contactsOf(world, one);
  expect(again).toBe(early);
  expect(() => contactsOf(world, Bullet())).toThrow('it must be an entity or a component');
});

test('a despawn ends a contact, and the next holder of the index begins its own', async () => {
  const { game, world, mover, wall, eventsOf } = await startBodies();
  const plate = wall(-8, -8, 16, 16, { sensor: true });
  const events = eventsOf(plate);
  const body = mover(0, 0);
  const stop = on(world, plate, 'contactbegin', () => world.despawn(body));
  game.step();
  expect([mover(0, 0), listed(world, plate), listed(world, body)]).toEqual([body, [], []]);
  stop();
  game.step();
  world.remove(body, Body);
  game.step();
  expect(events).toEqual([
    ['begin', body],
    ['end', 0],
    ['begin', body],
    ['end', body],
  ]);
});

test('a teleport crosses nothing, and ends the contacts that it leaves', async () => {
  const { game, world, mover, wall, eventsOf, positionOf } = await startBodies();
  const [floor, body] = [wall(-50, 8, 100, 10), mover(0, 0)];
  wall(100, -50, 10, 100, { sensor: true });
  const events = eventsOf(body);
  game.step();
  world.teleport(body, 500, 0);
  game.step();
  expect([positionOf(body), events]).toEqual([
    [500, 0],
    [
      ['begin', floor],
      ['end', floor],
    ],
  ]);
});

test('a sensor that is a child of a dynamic body is swept along with it, and never touches it', async () => {
  const { game, world, mover, wall, eventsOf } = await startBodies();
  const sword = world.spawn(Transform({ y: -12 }), Body({ type: 'kinematic', sensor: true }));
  world.setParent(sword, mover(0, 0, {}, { x: 6000 }));
  const [target, events] = [wall(50, -18, 2, 2), eventsOf(sword)];
  game.step();
  expect(events).toEqual([['begin', target]]);
});

test('a pushed scene touches nothing in the one below, whose contacts are kept', async () => {
  const { game, world, mover, wall, eventsOf, positionOf } = await startBodies();
  const [floor, body, coin] = [wall(-50, 8, 100, 10), mover(0, 0, {}, FALLING), wall(0, 0, 2, 2, { sensor: true })];
  const events = eventsOf(body);
  game.step();
  world.scenes.push(defineScene({}));
  game.step();
  const ghost = mover(0, 0, {}, { y: 600 });
  world.despawn(coin);
  game.step(3);
  expect([positionOf(ghost), world.get(body, Touching).ground, events.length]).toEqual([[0, 30], floor, 2]);
  world.scenes.pop();
  game.step(3);
  expect(events.slice(2)).toEqual([['end', 0]]);
});

test('a restore brings back contacts, so the same events and hashes follow', async () => {
  const { game, world, mover, wall, tiles } = await startBodies({ seed: 3 });
  const empty = [world.snapshot(), world.hash()];
  tiles(['#..........#', '#..........#', '#...--.....#', '############'], { y: -48 });
  world.add(wall(20, -20, 30, 4, { type: 'kinematic' }), Velocity({ x: 40 }));
  const drop = () =>
    mover(
      world.random(30, 160),
      world.random(-90, -30),
      { radius: world.random() < 0.5 ? 5 : 0, bounce: 0.4 },
      FALLING,
    );
  for (let count = 0; count < 30; count++) drop();
  const log = [];
  on(world, 0, 'contactbegin', (_, { target, detail }) => {
    log.push([target, detail]);
    if (!world.has(target, Touching) || world.random() > 0.02) return;
    world.despawn(target);
    drop();
  });
  on(world, 0, 'contactend', (_, { target, detail }) => log.push([target, detail]));
  game.step(30);
  const snapshot = world.snapshot();
  const play = () => {
    log.length = 0;
    const contacts = listed(world, Body);
    return [contacts, world.hash(), game.step(40), world.hash(), [...log]];
  };
  const first = play();
  world.restore(snapshot);
  expect(play()).toEqual(first);
  expect(Math.min(first[0].length, log.length)).toBeGreaterThan(20);
  world.restore(empty[0]);
  expect(world.hash()).toBe(empty[1]);
});

test('worlds that differ only in their contacts have different hashes', async () => {
  const hashes = [];
  for (const x of [0, 100]) {
    const { game, world, mover } = await startBodies();
    const [body] = [mover(x, 0, { sensor: true }), mover(0, 0)];
    game.step();
    world.teleport(body, 50, 0);
    hashes.push(world.hash());
  }
  expect(hashes[0]).not.toBe(hashes[1]);
});
