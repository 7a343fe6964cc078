import { describe } from '../describe.js';
import { aPlugin } from '../plugins/a-plugin.js';
import type { Plugin } from '../plugins/plugin.js';
import { anObject, check, checkOptions } from '../rules.js';
import { type Field, toStored } from './fields.js';

/** A component's fields, by name. */
export type Fields = Readonly<Record<string, Field>>;

/** One entity's values for a component, as `world.get` returns them. */
export type Values<F extends Fields> = { -readonly [Name in keyof F]: NonNullable<F[Name]['types']>['value'] };
/** Some or all of a component's values, as `world.set` and the component itself take them. */
export type Changes<F extends Fields> = { readonly [Name in keyof F]?: NonNullable<F[Name]['types']>['given'] };
/** One array for each field, each indexed by entity. */
export type Columns<F extends Fields> = { readonly [Name in keyof F]: NonNullable<F[Name]['types']>['column'] };

/** The name, fields and defaults of a component. A world identifies a component by this object. */
export interface Schema {
  readonly name: string;
  readonly fieldNames: readonly string[];
  readonly fields: readonly Field[];
  readonly indexByName: ReadonlyMap<string, number>;
  /** The default values in stored form, in the order of the fields. */
  readonly defaults: readonly unknown[];
  /** The accessors of its singleton's fields. Worlds share them, so that their records share one hidden class in V8. */
  readonly accessors: PropertyDescriptor[];
  /** For a component whose fields depend on each other: checks a changed row, and completes it, before it is stored. */
  readonly refine?: (row: unknown[], changes: object) => void;
}

/** Any component, whatever its fields are. */
export interface AnyComponent {
  readonly name: string;
  /** @internal */
  readonly schema: Schema;
  /** @internal */
  readonly plugins: readonly Plugin[];
  /** @internal */
  readonly absent: AbsentComponent;
}

/** A kind of data that entities can have. Call it to get a value for `world.spawn` or `world.add`. */
export interface Component<F extends Fields = Fields> extends AnyComponent {
  (values?: Changes<F>): ComponentValue;
  readonly fields: F;
}

/** A component whose private fields are left out of its type, so that they can change without breaking games. */
export type WithoutFields<Data extends { fields: Fields }, Names extends keyof Data['fields']> = Component<
  Omit<Data['fields'], Names>
>;

/** A component with a checked value for each field. The same value can be given to many entities. */
export interface ComponentValue {
  readonly component: AnyComponent;
  /** @internal */
  readonly row: readonly unknown[];
}

/** A query term that matches the entities without a component. Create one with `not`. */
export interface AbsentComponent {
  readonly not: AnyComponent;
}

export function fieldIndex(schema: Schema, name: string): number {
  const index = schema.indexByName.get(name);
  if (index !== undefined) return index;
  const known = schema.fields.length > 0 ? `Its fields are ${schema.fieldNames.join(', ')}` : 'It has no fields';
  throw new TypeError(`${schema.name} has no field "${name}". ${known}`);
}

/** Checks a value for one field, and returns it in stored form. */
export function storedValue(schema: Schema, index: number, value: unknown): unknown {
  const { kind, rule } = schema.fields[index];
  // Test the value first, so that the field's name is only built for an invalid value.
  if (!rule.accepts(value)) check(`${schema.name}.${schema.fieldNames[index]}`, value, rule);
  return toStored(kind, value);
}

/** Checks `changes` and writes them over `row`. */
export function applyChanges(schema: Schema, row: unknown[], changes: object): unknown[] {
  if (!anObject.accepts(changes)) check(`the values given to ${schema.name}`, changes, anObject);
  for (const name in changes) {
    if (!Object.hasOwn(changes, name)) continue;
    const index = fieldIndex(schema, name);
    const value = changes[name as keyof object];
    if (value !== undefined || schema.fields[index].rejectsUndefined) row[index] = storedValue(schema, index, value);
  }
  schema.refine?.(row, changes);
  return row;
}

export function componentOf<F extends Fields>(
  schema: Schema,
  fields: F,
  plugins: readonly Plugin[] = [],
): Component<F> {
  const create = (values?: Changes<F>): ComponentValue => ({
    component,
    row: values === undefined ? schema.defaults : applyChanges(schema, schema.defaults.slice(), values),
  });
  Object.defineProperty(create, 'name', { value: schema.name });
  const absent = {} as { not: AnyComponent };
  const component: Component<F> = Object.assign(create, { schema, fields, plugins, absent });
  absent.not = component;
  return component;
}

/** Options for `defineComponent`. */
export interface ComponentOptions {
  /** The plugin that gives the component its behaviour. A world starts it when the component is first written. */
  readonly plugin?: Plugin;
}

/**
 * Declares a component: its fields, their types and their defaults. With no fields it is a tag.
 * The name identifies it in hashes, errors and tests, so it must be unique within a world.
 */
export function defineComponent<F extends Fields = Record<never, Field>>(
  name: string,
  fields = {} as F,
  options: ComponentOptions = {},
): Component<F> {
  if (typeof name !== 'string' || name === '') {
    throw new TypeError(`defineComponent: the name is ${describe(name)}, but it must be a string that is not empty`);
  }
  check(`defineComponent: the fields of ${name}`, fields, anObject);
  checkOptions(`defineComponent: ${name}`, options, { plugin: aPlugin });
  const entries = Object.entries(fields);
  const defaults = entries.map(([fieldName, field]) => {
    if (!field?.rule) {
      throw new TypeError(`${name}.${fieldName} is ${describe(field)}, but it must be a field type, such as f32(0)`);
    }
    check(`the default of ${name}.${fieldName}`, field.initial, field.rule);
    // A copy, so that a table can tell an omitted field from one that is given the same object as the default.
    return field.copyDefault?.(field.initial) ?? toStored(field.kind, field.initial);
  });
  const fieldNames = Object.keys(fields);
  const indexByName = new Map(fieldNames.map((fieldName, index) => [fieldName, index]));
  return componentOf(
    { name, fieldNames, fields: Object.values(fields), indexByName, defaults, accessors: [] },
    fields,
    options.plugin && [options.plugin],
  );
}

export function checkComponent(given: AnyComponent): void {
  if (given?.schema) return;
  const called = (given as Partial<ComponentValue> | undefined)?.component?.name;
  throw new TypeError(
    called
      ? `expected the component ${called} but got a value of it: write ${called}, not ${called}()`
      : `expected a component made by defineComponent but got ${describe(given)}`,
  );
}

export function checkComponentValue(given: ComponentValue): void {
  if (given?.row) return;
  const uncalled = (given as unknown as AnyComponent | undefined)?.schema?.name;
  throw new TypeError(
    uncalled
      ? `expected a value of ${uncalled} but got the component itself: write ${uncalled}(), not ${uncalled}`
      : `expected a component's value, such as Transform({ x: 1 }), but got ${describe(given)}`,
  );
}

/** A query term that excludes the entities that have this component. */
export function not(component: AnyComponent): AbsentComponent {
  checkComponent(component);
  return component.absent;
}
