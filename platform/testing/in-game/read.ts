// The functions in this folder may be sent to a page as source text, so they can use only their parameters.
import type { Component } from '../../../engine/ecs/component.js';
import type { Entity } from '../../../engine/ecs/fields.js';
import type { GameLoop } from '../../../engine/game/game-loop.js';
import type { GameState, PlayedSound } from '../test-game.js';

export async function stepExactly(game: GameLoop, count: number): Promise<void> {
  for (let left = count; left > 0; await game.ready()) left -= game.step(left);
}

export function readState({ world, stats }: GameLoop): GameState {
  return { tick: world.tick, scene: world.scenes.current.name, hash: world.hash(), stats };
}

/** Returns the sounds played since the first call. */
export function listSounds(game: GameLoop & { soundsPlayed?: PlayedSound[] }): PlayedSound[] {
  const { world } = game;
  if (!game.soundsPlayed) world.hooks.soundStart.push((key) => game.soundsPlayed?.push({ key, tick: world.tick }));
  game.soundsPlayed ??= [];
  return [...game.soundsPlayed];
}

export function queryByName({ world }: GameLoop, names: readonly string[]): Entity[] {
  const components = names.flatMap((name) => world.registry.byName.get(name) ?? []);
  // No entity can have a component that the world has not registered.
  return components.length < names.length ? [] : [...world.query(...components)];
}

/** A field as it is sent to Node. JSON has no NaN or infinities, so numbers are sent as text. */
export type SentField = [name: string, kind: 'number' | 'other', value: unknown];

/** Reads an entity's component, or the singleton if `entity` is undefined. Returns undefined for an unknown component. */
export function readByName({ world }: GameLoop, name: string, entity: Entity | undefined): SentField[] | undefined {
  const component = world.registry.byName.get(name) as Component | undefined;
  if (!component) return undefined;
  const values = entity === undefined ? world.single(component) : world.get(entity, component);
  return Object.entries(values).map(([field, value]) => {
    if (typeof value === 'number') return [field, 'number', String(value)];
    try {
      return [field, 'other', JSON.parse(JSON.stringify(value))];
    } catch {
      return [field, 'other', null];
    }
  });
}

/** Lists every `Name` and every button's label. The top scene's come first, and within a scene names come before labels. */
export function listNames({ world }: GameLoop): [name: string, entity: Entity][] {
  const { registry, entities } = world;
  const read = (entity: Entity, name: string): Record<string, unknown> | undefined => {
    const component = registry.byName.get(name) as Component | undefined;
    return component && registry.has(entity, component) ? world.get(entity, component) : undefined;
  };
  const textOf = (root: Entity): string => {
    for (let entity = root; entity; entity = entities.hierarchy.nextInSubtree(entity, root)) {
      const words = read(entity, 'BitmapText') ?? read(entity, 'Text');
      const runs = words?.runs as (string | { text: string })[] | undefined;
      if (words) return runs?.map((run) => (typeof run === 'string' ? run : run.text)).join('') ?? String(words.text);
    }
    return '';
  };
  const [names, labels]: [string, Entity][][] = [[], []];
  for (
    let entity = entities.hierarchy.nextInSubtree(0, 0);
    entity;
    entity = entities.hierarchy.nextInSubtree(entity, 0)
  ) {
    const name = read(entity, 'Name')?.name;
    if (name) names.push([String(name), entity]);
    const button = read(entity, 'Button');
    const label = button && (button.label || read(entity, 'Accessible')?.label || textOf(entity));
    if (label) labels.push([String(label), entity]);
  }
  return [...names, ...labels].sort(
    ([, one], [, other]) => Number(world.isActive(other)) - Number(world.isActive(one)),
  );
}
