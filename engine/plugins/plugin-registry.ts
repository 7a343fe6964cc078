import { completeDespiteErrors } from '../complete-despite-errors.js';
import { messageOf } from '../describe.js';
import type { InternalWorld } from '../internal-world.js';
import type { Attempt } from './hooks.js';
import { Installation } from './installation.js';
import type { Plugin, PluginLoads } from './plugin.js';
import type { ScheduledSystem } from './schedule.js';

function runSceneSystems(world: InternalWorld, dt: number): void {
  for (const system of world.scenes.current.systems) world.schedule.runOne(system, world, dt);
}

const SCENE_SYSTEMS: ScheduledSystem = { plugin: 'kinora.scene', phase: 'update', run: runSceneSystems };

const byName = (one: Installation, other: Installation): number => (one.plugin.name < other.plugin.name ? -1 : 1);

/**
 * The plugins of one world. Any use of a plugin's component installs it, which has no effect on a step. Only a write
 * starts it, and a snapshot records which plugins have started. So neither a read nor an abandoned run changes a step.
 */
export class PluginRegistry {
  /** Both lists are sorted by name, so the order of installation never counts. They are replaced, never changed. */
  installed: readonly Installation[] = [];
  started: readonly Installation[] = [];
  /** The plugin whose `install` is running. */
  installing: Plugin | undefined;
  loads: PluginLoads = new Map();
  readonly #world: InternalWorld;
  readonly #byPlugin = new Map<Plugin, Installation>();

  constructor(world: InternalWorld) {
    this.#world = world;
    world.schedule.setSystems([SCENE_SYSTEMS]);
  }

  /** Installs a plugin and its dependencies unless they are installed, and returns its API. */
  get<Api>(plugin: Plugin<Api>): Api {
    return (this.#byPlugin.get(plugin) ?? this.#install(plugin)).api as Api;
  }

  /** Installs a plugin if need be, starts it with its dependencies, and returns its API. */
  start<Api>(plugin: Plugin<Api>): Api {
    if (!this.started.includes(this.#byPlugin.get(plugin) as Installation)) this.startAll([plugin]);
    return this.get(plugin);
  }

  /** Starts all of the plugins or, if one of them fails, none. */
  startAll(plugins: readonly Plugin[]): void {
    const started = new Set(this.started);
    const add = (plugin: Plugin): void => {
      this.get(plugin);
      plugin.dependencies.forEach(add);
      started.add(this.#byPlugin.get(plugin) as Installation);
    };
    plugins.forEach(add);
    if (started.size === this.started.length) return;
    this.checkNotInstalling();
    this.setStarted([...started].sort(byName));
  }

  /** Rebuilds the schedule and every list of listeners and painters from what these plugins have registered. */
  setStarted(started: readonly Installation[]): void {
    if (started === this.started) return;
    for (const [index, { plugin }] of started.entries()) {
      if (plugin.name === started[index + 1]?.plugin.name)
        throw new Error(`two different plugins are named "${plugin.name}". Define it once, or rename one`);
    }
    this.#world.schedule.setSystems([SCENE_SYSTEMS, ...started.flatMap(({ systems }) => systems)]);
    const attachmentsOf = (list: readonly Installation[]) =>
      list.flatMap(({ attachments }) => attachments) as [Record<string, unknown[]>, string, unknown][];
    for (const [target, key] of attachmentsOf([...this.started, ...started])) target[key] = [];
    for (const [target, key, item] of attachmentsOf(started)) target[key].push(item);
    // The sort is stable, so painters of one order stay sorted by plugin name.
    this.#world.drawing.painters.sort((one, other) => one.order - other.order);
    this.started = started;
  }

  /** Calls the `onDestroy` listeners, once. Each plugin comes before its dependencies. */
  destroy(attempt: Attempt): void {
    for (const { onDestroy } of [...this.#byPlugin.values()].reverse()) onDestroy.splice(0).forEach(attempt);
  }

  checkNotInstalling(): void {
    if (this.installing)
      throw new Error('"install" must not change the world or draw from world.random(). Do that in a system or a hook');
  }

  #install(plugin: Plugin): Installation {
    for (const dependency of plugin.dependencies) this.get(dependency);
    const installation = new Installation(this.#world, plugin);
    const outer = this.installing;
    // It is registered first, because `install` may use the plugin's own components.
    this.#byPlugin.set(plugin, installation);
    this.installing = plugin;
    try {
      installation.api = plugin.install(installation);
      installation.initialStates = installation.saveStates();
    } catch (cause) {
      this.#byPlugin.delete(plugin);
      // The first error is the one that is thrown, so a clean-up that fails does not hide the cause.
      completeDespiteErrors((attempt) => {
        attempt(() => {
          throw new Error(`the plugin "${plugin.name}" could not be installed: ${messageOf(cause)}`, { cause });
        });
        installation.onDestroy.forEach(attempt);
      });
    } finally {
      this.installing = outer;
    }
    this.installed = [...this.installed, installation].sort(byName);
    return installation;
  }
}
