import type { AssetTypeOptions } from '../assets/asset-file.js';
import { describe } from '../describe.js';
import { type AnyComponent, fieldIndex } from '../ecs/component.js';
import type { InternalWorld } from '../internal-world.js';
import { SIMULATION_VERSION } from '../recording/recording.js';
import { aFiniteNumber, aFunction, anObject, aString, check, checkOptions, oneOf, type Rule } from '../rules.js';
import type { Scene } from '../scenes/scene.js';
import type { System, World } from '../world.js';
import { addAssetType } from './add-asset-type.js';
import { addState } from './add-state.js';
import type { InspectorOverlay, InspectorTab } from './inspector.js';
import type { Installation } from './installation.js';
import { ListQuadWriter } from './list-quad-writer.js';
import type { Painter } from './painter.js';
import type { Plugin } from './plugin.js';
import type { ComponentPresence, EntityCallback, EntityTable, PluginContext, SystemOptions } from './plugin-context.js';
import type { PluginState } from './plugin-state.js';
import { RemovalHooks } from './removal-hooks.js';
import { PHASES } from './schedule.js';
import { systemOrder } from './system-order.js';

const DEFAULT_PAINT_ORDER = 5;

const someSystems: Rule = {
  expects: 'a system, the name of a system or a plugin, or an array of those',
  accepts: (value) => [value].flat().every((one) => aString.accepts(one) || aFunction.accepts(one)),
};

/** Checks the members that an object must have, and those that it may have. Unlike options, it may have others too. */
function checkMembers(
  subject: string,
  value: object,
  required: Record<string, Rule>,
  optional: Record<string, Rule> = {},
): void {
  check(subject, value, anObject);
  for (const [name, rule] of Object.entries({ ...required, ...optional })) {
    const member = value[name as keyof object];
    if (name in required || member !== undefined) check(`${subject}'s "${name}"`, member, rule);
  }
}

/** The public face of an `Installation`. It checks what a plugin registers. */
export class InstallationContext implements PluginContext {
  readonly world: InternalWorld;
  readonly entities: EntityTable;
  readonly #installation: Installation;

  constructor(installation: Installation) {
    this.#installation = installation;
    this.world = installation.world;
    this.entities = installation.world.entities;
    // A plugin may take the methods apart, as in `install({ addSystem })`.
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(InstallationContext.prototype)))
      if (value && name !== 'constructor') Object.assign(this, { [name]: value.bind(this) });
  }

  get systemRun(): number {
    return this.world.stepping ? this.world.schedule.runCount : 0;
  }

  get simulationVersion(): number {
    return this.world.registry.replayedVersion ?? SIMULATION_VERSION;
  }

  get started(): boolean {
    return this.world.plugins.started.includes(this.#installation);
  }

  get resimulating(): boolean {
    return this.world.sideEffects.resimulating;
  }

  use<Api>(dependency: Plugin<Api>): Api {
    const { name, dependencies } = this.#installation.plugin;
    if (dependencies.includes(dependency)) return this.world.plugins.get(dependency);
    throw new Error(
      `context.use: ${describe(dependency?.name ?? dependency)} is not in the "dependencies" of "${name}"`,
    );
  }

  presence(component: AnyComponent): ComponentPresence {
    return this.world.registry.store(component);
  }

  entityField(component: AnyComponent, name: string): ReturnType<PluginContext['entityField']> {
    const store = this.world.registry.store(component);
    const { schema, columns } = store.table;
    const field = fieldIndex(schema, name);
    if (schema.fields[field].kind !== 'entity')
      throw new TypeError(`context.entityField: ${schema.name}.${name} is not an entity field`);
    const column = columns[field] as Uint32Array;
    return {
      column,
      set(entity, target) {
        column[entity] = target;
        store.reindex(entity);
      },
    };
  }

  addSystem(system: System, options: SystemOptions = {}): void {
    const installation = this.#open('addSystem', system);
    checkOptions('context.addSystem', options, {
      phase: oneOf(...PHASES),
      name: aString,
      before: someSystems,
      after: someSystems,
    });
    const { phase = 'update', name = system.name, before = [], after = [] } = options;
    installation.addSystem(phase, system, systemOrder({ name, before: [before].flat(), after: [after].flat() }));
  }

  addState<Saved>(state: PluginState<Saved>): void {
    checkMembers('context.addState: the state', state, { save: aFunction, load: aFunction }, { hash: aFunction });
    addState(this.#open('addState'), state);
  }

  addPainter(component: AnyComponent, painter: Painter): void {
    const optional = { order: aFiniteNumber, bounds: aFunction, hitTest: aFunction };
    checkMembers('context.addPainter: the painter', painter, { paint: aFunction }, optional);
    const writer = new ListQuadWriter(this.world.entities.hierarchy.parent);
    this.#open('addPainter').attach(this.world.drawing, 'painters', {
      store: this.world.registry.store(component),
      order: painter.order ?? DEFAULT_PAINT_ORDER,
      paint: (context, from, to) => writer.paintRun(painter, context, from, to),
      bounds: painter.bounds?.bind(painter),
      hitTest: painter.hitTest?.bind(painter),
    });
  }

  addAssetType(type: AssetTypeOptions): void {
    addAssetType(this.#open('addAssetType'), type);
  }

  addInspectorTab(tab: InspectorTab): void {
    checkMembers('context.addInspectorTab: the tab', tab, { title: aString, mount: aFunction });
    this.#open('addInspectorTab').attach(this.world.inspector, 'tabs', tab);
  }

  addInspectorOverlay(overlay: InspectorOverlay): void {
    checkMembers('context.addInspectorOverlay: the overlay', overlay, { label: aString, draw: aFunction });
    this.#open('addInspectorOverlay').attach(this.world.inspector, 'overlays', overlay);
  }

  onAdd(component: AnyComponent, listener: EntityCallback): void {
    this.#onComponent('onAdd', component, listener);
  }

  onSet(component: AnyComponent, listener: EntityCallback): void {
    this.#onComponent('onSet', component, listener);
  }

  onRemove(component: AnyComponent, listener: EntityCallback): void {
    this.#onComponent('onRemove', component, listener);
    this.world.removalHooks ??= new RemovalHooks(this.world);
    this.world.removalHooks.watch(this.world.registry.store(component));
  }

  onReparent(listener: Parameters<PluginContext['onReparent']>[0]): void {
    const { world } = this;
    this.#open('onReparent', listener).attach(world.hooks, 'reparent', (child, from, to) =>
      listener(world, child, from, to),
    );
  }

  onTeleport(listener: EntityCallback): void {
    this.#open('onTeleport', listener).attach(this.world.hooks, 'teleport', (entity) => listener(this.world, entity));
  }

  onStepStart(listener: System): void {
    this.#open('onStepStart', listener).addSystem('start', listener);
  }

  onSceneStart(listener: (world: World, scene: Scene) => void): void {
    const { world } = this;
    this.#open('onSceneStart', listener).attach(world.hooks, 'sceneStart', () => listener(world, world.scenes.current));
  }

  onSceneEnd(listener: (world: World, scene: Scene) => void): void {
    const { world } = this;
    this.#open('onSceneEnd', listener).attach(world.hooks, 'sceneEnd', () => listener(world, world.scenes.current));
  }

  onRestore(listener: (world: World) => void): void {
    this.#open('onRestore', listener).onRestore.push(() => listener(this.world));
  }

  onDestroy(listener: (world: World) => void): void {
    this.#open('onDestroy', listener).onDestroy.push(() => listener(this.world));
  }

  sideEffect(effect: () => void): void {
    check('context.sideEffect: the effect', effect, aFunction);
    this.world.sideEffects.run(effect);
  }

  resimulate(steps: () => void): void {
    check('context.resimulate: the argument', steps, aFunction);
    this.world.sideEffects.resimulate(steps);
  }

  warn(message: string): void {
    check('context.warn: the message', message, aString);
    this.world.host.warn(message);
  }

  #onComponent(hook: 'onAdd' | 'onSet' | 'onRemove', component: AnyComponent, listener: EntityCallback): void {
    const { world } = this;
    this.#open(hook, listener).attach(world.registry.store(component), hook, (entity) => listener(world, entity));
  }

  /** Throws unless `install` is still running, and unless each of the given values is a function. */
  #open(method: string, ...functions: unknown[]): Installation {
    const { plugin } = this.#installation;
    if (this.world.plugins.installing !== plugin)
      throw new Error(`context.${method}: the plugin "${plugin.name}" is installed already. Call it inside "install"`);
    for (const value of functions) check(`context.${method}: the function`, value, aFunction);
    return this.#installation;
  }
}
