// Listeners, emitters and the hooks of plugins.
import { defineComponent, defineEvent, Emitter, emit, off, on } from 'kinora';
import { definePlugin, watchListeners } from 'kinora/plugin';
import { checking, despawning, type Operations } from './operation.js';

const Ping = defineEvent('ping');
const Pong = defineEvent('pong');

export const EVENT_OPERATIONS: Operations = {
  'on, emit and off, on each item': ({ world, count, spawnAll }) => {
    const items = spawnAll();
    return checking(count, (index) => {
      on(world, items[index], Ping, (_, event) => event.preventDefault());
      const wasHeard = !emit(world, items[index], Ping);
      off(world, items[index], Ping);
      return wasHeard;
    });
  },
  'off, among the listeners of one entity': ({ world, parent, spawnAll }) => {
    let calls = 0;
    const listeners = spawnAll().map(() => () => calls++);
    for (const listener of listeners) on(world, parent, Ping, listener);
    return {
      call: (index) => off(world, parent, Ping, listeners[index]),
      isDone: () => emit(world, parent, Ping) && calls === 0,
    };
  },
  'emit to a once listener, among listeners for another event': ({ world, count, parent, spawnAll }) => {
    const items = spawnAll();
    for (let index = 0; index < count; index++) on(world, parent, Pong, () => {});
    return checking(count, (index) => {
      on(world, parent, Ping, (_, event) => event.preventDefault(), { once: true });
      return !emit(world, items[index], Ping);
    });
  },
  'despawn, with a listener for its removal': (setting) => {
    const items = setting.spawnAll();
    for (const item of items) on(setting.world, item, 'removed', () => {});
    return despawning(setting, items);
  },
  'watchListeners, and despawn': ({ world, count, spawnAll }) => {
    const [items, watch] = [spawnAll(), watchListeners(world, 'ping')];
    for (const item of items) on(world, item, Ping, () => {});
    return checking(count, (index) => {
      const hasListener = watch.hasListenerFor(items[index]);
      world.despawn(items[index]);
      return hasListener;
    });
  },
  "an Emitter's on and off": ({ spawnAll }) => {
    const emitter = new Emitter<{ old: undefined; fresh: undefined }>();
    const listeners = spawnAll().map(() => () => {});
    for (const listener of listeners) emitter.on('old', listener);
    const call = (index: number): void => {
      emitter.off('old', listeners[index]);
      emitter.on('fresh', listeners[index]);
    };
    return { call, isDone: () => emitter.has('fresh') && !emitter.has('old') };
  },
  "spawn and despawn, with a plugin's hooks": ({ world, count, spawn, spawnAll }) => {
    let calls = 0;
    const plugin = definePlugin({
      name: 'bench.hooks',
      install(context) {
        context.onAdd(Hooked, () => calls++);
        context.onRemove(Hooked, () => calls++);
        context.onReparent(() => {});
      },
    });
    const Hooked: ReturnType<typeof defineComponent<Record<never, never>>> = defineComponent(
      'bench.Hooked',
      {},
      { plugin },
    );
    const items = spawnAll(() => [Hooked()]);
    const call = (index: number): void => {
      world.despawn(items[index]);
      spawn(index, Hooked());
    };
    return { call, isDone: () => calls === 3 * count };
  },
};
