import { type Component, componentOf, type Fields } from './ecs/component.js';
import type { InternalWorld } from './internal-world.js';

/** Adds a built-in component's systems and drawing to a world. With no entities to act on, they must do nothing. */
export type Feature<Parts = unknown> = (world: InternalWorld) => Parts;

/** The same component, but a world that meets it installs `feature`. Nobody then has to register a system. */
export function withFeature<F extends Fields>(component: Component<F>, feature: Feature): Component<F> {
  return componentOf(component.schema, component.fields, feature);
}

/** A built-in component as games see it: without the fields that only its systems use, which may then change. */
export type Hiding<Data extends { fields: Fields }, Names extends keyof Data['fields']> = Component<
  Omit<Data['fields'], Names>
>;
