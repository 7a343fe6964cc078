// These functions are sent to the page as text, so each can use only its parameters and the page's globals.
import type { Component } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { LiveWorld } from '../../engine/live-world.js';
import type { Game } from '../browser/create-game.js';

/** Runs before the page's own scripts. It pauses the game as it is handed over, so that no frame of the clock's runs. */
export function catchGame(): void {
  let game: Game | undefined;
  Object.defineProperty(window, 'game', {
    configurable: true,
    get: () => game,
    set(given: Game) {
      game = given;
      game?.pause?.();
    },
  });
}

export function findGame(): Game | undefined {
  const { game } = window as { game?: Game };
  return typeof game?.step === 'function' ? game : undefined;
}

export async function stepExactly(game: Game, count: number): Promise<void> {
  for (let left = count; left > 0; await game.ready()) left -= game.step(left);
}

export function queryByName(game: Game, names: readonly string[]): Entity[] {
  const world = game.world as LiveWorld;
  const components = names.flatMap((name) => world.catalogue.byName.get(name) ?? []);
  // A component that the world has not met is one that no entity has.
  return components.length < names.length ? [] : [...world.query(...components)];
}

/** A field as it crosses to Node. JSON has no NaN or infinities, so numbers go as text. */
export type SentField = [name: string, kind: 'number' | 'other', value: unknown];

/** Reads an entity's values, or with `undefined` the world's single record. Undefined if it has not been met. */
export function readByName(game: Game, name: string, entity: Entity | undefined): SentField[] | undefined {
  const world = game.world as LiveWorld;
  const component = world.catalogue.byName.get(name) as Component | undefined;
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
