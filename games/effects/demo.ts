import type { Entity, World } from 'kinora';
import type { Control, Settings } from './controls.js';
import type { Scenery } from './scenery.js';

type Controls = Readonly<Record<string, Control>>;
type Values<List extends Controls> = { [Name in Exclude<keyof List, 'target' | 'animate'>]: List[Name]['value'] };

/** One effect. The page shows the bodies of its methods as the effect's code, with the values filled in. */
export interface Demo<List extends Controls = Controls> {
  readonly title: string;
  readonly summary: string;
  /** Two names are special: `target` chooses a part of the scenery, and `animate` turns the method `animate` on. */
  readonly controls: List;
  readonly hidesBalloon?: boolean;
  /** Adds the effect to new scenery. It runs again whenever a control changes. */
  show(world: World, scenery: Scenery & { target: Entity }, values: Values<List>): void;
  animate?(world: World, scenery: Scenery & { target: Entity }, values: Values<List>): void;
  /** Runs in every step. */
  update?(world: World, seconds: number, values: Values<List>): void;
}

export const defineDemo = <List extends Controls>(demo: Demo<List>): Demo => demo;

/** Returns a value for each of a demo's controls: the one in `changes`, or else its default. */
export const settingsOf = ({ controls }: Demo, changes: Settings): Settings =>
  Object.fromEntries(Object.entries(controls).map(([name, { value }]) => [name, changes[name] ?? value]));
