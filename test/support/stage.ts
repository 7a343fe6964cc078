import { Name, on, path, Shape, Transform } from 'kinora';
import { start } from './headless.js';

/** Starts a headless game, with functions that spawn named 20 px squares, log their events, and move the pointer. */
export async function startStage(options) {
  const started = await start(options);
  const { game, world } = started;
  const picture = Shape({ path: path().rect(0, 0, 20, 20).fill('white') });
  const heard = [];
  const nameOf = (entity) => (entity ? world.get(entity, Name).name : 'stage');
  const send = (input) => {
    game.input.send(input);
    game.step();
  };
  return {
    ...started,
    nameOf,
    send,
    square(name, transform = {}, parent = 0, ...more) {
      const entity = world.spawn(Name({ name }), Transform(transform), picture, ...more);
      world.setParent(entity, parent);
      return entity;
    },
    /** Logs each event's type and target. */
    note(entity, types) {
      for (const type of types.split(' '))
        on(world, entity, type, (_, event) => heard.push(`${type} ${nameOf(event.target)}`));
    },
    heard: () => heard.splice(0),
    point: (x, y, pointer) => send({ type: 'pointer', x, y, pointer }),
    down: (pointer) => send({ type: 'button', name: 'Pointer', down: true, pointer }),
    up: (pointer) => send({ type: 'button', name: 'Pointer', down: false, pointer }),
    click(x, y) {
      game.input.point(x, y);
      game.input.press('Pointer');
      game.step();
    },
  };
}
