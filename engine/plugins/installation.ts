import type { InternalWorld } from '../internal-world.js';
import type { Plugin } from './plugin.js';
import type { PluginState } from './plugin-state.js';
import type { Phase, ScheduledSystem, SystemOrder } from './schedule.js';

/** An item that is in the list `target[key]` for as long as its plugin is started. */
export type Attachment = readonly [target: object, key: string, item: unknown];

/**
 * What one plugin has registered in one world. Registering only records it here, and nothing takes effect until the
 * plugin starts. That is why an installation cannot be observed, and why a failed one has nothing to undo.
 */
export class Installation {
  /** What the plugin's `install` returned. */
  api: unknown;
  readonly systems: ScheduledSystem[] = [];
  readonly attachments: Attachment[] = [];
  readonly states: PluginState[] = [];
  /** These two lists run whether or not the plugin has started, since they look after its caches and resources. */
  readonly onRestore: (() => void)[] = [];
  readonly onDestroy: (() => void)[] = [];
  /** The states as they were after `install`, for restoring a snapshot that is older than the installation. */
  initialStates: readonly unknown[] = [];

  constructor(
    readonly world: InternalWorld,
    readonly plugin: Plugin,
  ) {}

  addSystem(phase: Phase | 'start', run: ScheduledSystem['run'], order?: SystemOrder): void {
    this.systems.push({ plugin: this.plugin.name, name: run.name, phase, run, ...order });
  }

  /** Adds a listener to a hook, or a painter to the world's painters. */
  attach<Target extends object, Key extends keyof Target & string>(
    target: Target,
    key: Key,
    item: Target[Key] extends readonly (infer Item)[] ? Item : never,
  ): void {
    this.attachments.push([target, key, item]);
  }

  saveStates(): unknown[] {
    return this.states.map((state) => state.save());
  }
}
