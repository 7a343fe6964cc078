// Converts between a shader's uniforms and the fields of its component.
import { Texture } from '../../drawing/texture.js';
import type { Fields } from '../../ecs/component.js';
import { bool, color, type Field, f32, i32, ref, refTo, withRule } from '../../ecs/fields.js';
import { finiteOrZero } from '../sanitize.js';
import { type DeclaredUniform, numbersOf, toStoredUniform, type UniformRecord } from './uniforms.js';

/** The names of a vector's fields. Any other uniform has none, and has one field of its own name. */
const axesOf = ({ name, type, length }: DeclaredUniform): string[] =>
  type.startsWith('vec') && length === 0 ? [...'XYZW'.slice(0, Number(type[3]))].map((axis) => name + axis) : [];

function fieldOf({ type, length, rule }: DeclaredUniform, value: unknown): Field {
  if (length > 0 || type.startsWith('mat'))
    return withRule(
      ref(value, { hash: (list) => Float64Array.from(numbersOf(type, toStoredUniform(type, list))) }),
      rule,
    );
  if (type === 'texture') return { ...refTo(Texture, rule.expects), initial: value };
  if (type === 'bool') return bool(value as boolean);
  return (type === 'color' ? color : type === 'int' ? i32 : f32)(value as number);
}

/** `values` become the defaults. */
export function fieldsOf(caller: string, uniforms: readonly DeclaredUniform[], values: UniformRecord): Fields {
  const fields: Record<string, Field> = {};
  const add = (name: string, field: Field): void => {
    if (Object.hasOwn(fields, name))
      throw new TypeError(`${caller}: two uniforms need the field "${name}". Rename one of them`);
    fields[name] = field;
  };
  for (const uniform of uniforms) {
    const axes = axesOf(uniform);
    const value = values[uniform.name];
    if (axes.length === 0) add(uniform.name, fieldOf(uniform, value));
    for (const [index, axis] of axes.entries()) add(axis, f32((value as number[])[index]));
  }
  return fields;
}

/** Direct writes to columns are not checked, so a number that is not finite becomes 0, and a bad array its default. */
export function uniformsFromFields(
  uniforms: readonly DeclaredUniform[],
  defaults: UniformRecord,
  fields: UniformRecord,
): UniformRecord {
  const values: Record<string, unknown> = {};
  for (const uniform of uniforms) {
    const { name, type, rule } = uniform;
    const axes = axesOf(uniform);
    const given = axes.length > 0 ? axes.map((axis) => finiteOrZero(fields[axis] as number)) : fields[name];
    const value = typeof given === 'number' ? finiteOrZero(given) : given;
    values[name] = rule.accepts(value) ? toStoredUniform(type, value) : defaults[name];
  }
  return Object.freeze(values);
}
