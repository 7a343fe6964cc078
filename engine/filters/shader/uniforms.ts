// Checks the uniforms that a user gives, and converts their values.
import { describe } from '../../describe.js';
import { Texture } from '../../drawing/texture.js';
import { aColor, readColor } from '../../maths/color.js';
import { opacityOf } from '../../maths/stored-color.js';
import { aBoolean, aFiniteNumber, anObject, aWholeNumber, check, checkOptions, oneOf, type Rule } from '../../rules.js';
import type { UniformTypes } from './uniform-types.js';

export type UniformType = keyof UniformTypes;
export type UniformRecord = Readonly<Record<string, unknown>>;

export interface DeclaredUniform {
  readonly name: string;
  readonly type: UniformType;
  /** The length of an array, or 0 for a single value. */
  readonly length: number;
  readonly rule: Rule;
  /** In stored form. */
  readonly initial: unknown;
}

function anArrayOf(length: number, item: Rule): Rule {
  return {
    expects: `an array of length ${length}, in which each item is ${item.expects}`,
    // Spreading turns the holes of a sparse array into items, which `every` would otherwise skip.
    accepts: (list) => Array.isArray(list) && list.length === length && [...list].every(item.accepts),
  };
}

const TYPES: readonly UniformType[] = [
  'float',
  'int',
  'bool',
  'vec2',
  'vec3',
  'vec4',
  'mat2',
  'mat3',
  'mat4',
  'color',
  'texture',
];

function ruleOf(type: UniformType): Rule {
  if (type === 'float') return aFiniteNumber;
  if (type === 'int') return aWholeNumber(-0x80000000, 0x7fffffff);
  if (type === 'bool') return aBoolean;
  if (type === 'color') return aColor;
  if (type === 'texture')
    return { expects: 'a texture or null', accepts: (value) => value === null || value instanceof Texture };
  const size = Number(type[3]);
  return anArrayOf(type.startsWith('mat') ? size * size : size, aFiniteNumber);
}

/** The type that a bare value implies. */
function impliedTypeOf(value: unknown): UniformType | undefined {
  if (typeof value === 'number') return 'float';
  if (typeof value === 'boolean') return 'bool';
  if (typeof value === 'string') return 'color';
  if (value === null || value instanceof Texture) return 'texture';
  return Array.isArray(value) ? (['vec2', 'vec3', 'vec4'] as const)[value.length - 2] : undefined;
}

/** Converts colours to numbers, and makes frozen copies of arrays, because snapshots share the values. */
export function toStoredUniform(type: UniformType, value: unknown): unknown {
  if (Array.isArray(value)) return Object.freeze(value.map((item) => toStoredUniform(type, item)));
  return type === 'color' ? readColor(value) : value;
}

/** `caller` names the shader in errors. */
export function declareUniform(caller: string, name: string, given: unknown): DeclaredUniform {
  const subject = `${caller}: the uniform "${name}"`;
  let typeName: string | undefined = impliedTypeOf(given);
  let value = given;
  if (!typeName) {
    if (!anObject.accepts(given)) {
      throw new TypeError(
        `${subject} is ${describe(given)}, but it must be a number, a boolean, a CSS colour, a texture, null, an array of 2 to 4 numbers, or an object such as { type: 'float[]', value: [1, 2] }`,
      );
    }
    const aType = oneOf(...TYPES, ...TYPES.slice(0, -1).map((type) => `${type}[]`));
    checkOptions(subject, given, { type: aType, value: { expects: 'anything', accepts: () => true } });
    ({ type: typeName, value } = given as { type: string; value: unknown });
    check(`${subject}: the type`, typeName, aType);
  }
  const type = typeName.replace('[]', '') as UniformType;
  const isArray = type !== typeName;
  if (isArray)
    check(subject, value, {
      expects: 'an array that is not empty',
      accepts: (list) => Array.isArray(list) && list.length > 0,
    });
  const length = isArray ? (value as unknown[]).length : 0;
  const rule = isArray ? anArrayOf(length, ruleOf(type)) : ruleOf(type);
  check(subject, value, rule);
  return { name, type, length, rule, initial: toStoredUniform(type, value) };
}

/** Checks `changes`, and returns a frozen copy of `values` with them. */
export function changeUniforms(
  caller: string,
  uniforms: readonly DeclaredUniform[],
  values: UniformRecord,
  changes: UniformRecord,
): UniformRecord {
  check(`${caller}: the uniforms`, changes, anObject);
  const changed = { ...values };
  for (const [name, value] of Object.entries(changes)) {
    const uniform = uniforms.find((candidate) => candidate.name === name);
    if (!uniform) {
      const known =
        uniforms.length > 0
          ? `The uniforms are ${uniforms.map((each) => each.name).join(', ')}`
          : 'The shader has none';
      throw new TypeError(`${caller}: there is no uniform "${name}". ${known}`);
    }
    check(`${caller}: the uniform "${name}"`, value, uniform.rule);
    changed[name] = toStoredUniform(uniform.type, value);
  }
  return Object.freeze(changed);
}

/** The numbers that GLSL receives for a stored value. A colour becomes a premultiplied `vec4`. */
export function numbersOf(type: UniformType, value: unknown): number[] {
  if (Array.isArray(value)) return value.flatMap((item) => numbersOf(type, item));
  if (type !== 'color') return [Number(value)];
  const alpha = opacityOf(value as number);
  return [...[16, 8, 0].map((shift) => ((((value as number) >> shift) & 255) / 255) * alpha), alpha];
}
