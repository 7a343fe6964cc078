// The compile-time types of a shader's uniforms. TypeScript infers them from the initial values.
import type { Texture } from '../../drawing/texture.js';
import type { Field } from '../../ecs/fields.js';
import type { Color } from '../../maths/color.js';

/** The JavaScript value of each type of uniform. A matrix is given column by column. */
export interface UniformTypes<ColorValue = Color> {
  float: number;
  int: number;
  bool: boolean;
  vec2: readonly [number, number];
  vec3: readonly [number, number, number];
  vec4: readonly [number, number, number, number];
  mat2: readonly number[];
  mat3: readonly number[];
  mat4: readonly number[];
  color: ColorValue;
  texture: Texture | null;
}

/**
 * A uniform's initial value, which implies its type: a number is a `float`, and a string is a colour. Any other type
 * is given as `{ type, value }`, where an array has a type such as `'vec2[]'`.
 */
export type Uniform =
  | string
  | UniformTypes['float' | 'bool' | 'vec2' | 'vec3' | 'vec4' | 'texture']
  | {
      [Type in keyof UniformTypes]:
        | { readonly type: Type; readonly value: UniformTypes[Type] }
        | { readonly type: `${Exclude<Type, 'texture'>}[]`; readonly value: readonly UniformTypes[Type][] };
    }[keyof UniformTypes];

/** The name of a uniform's type, such as `'vec2'` or `'float[]'`. */
export type UniformTypeOf<Given> = Given extends { readonly type: infer Type }
  ? Type
  : Given extends string
    ? 'color'
    : {
        [Type in 'float' | 'bool' | 'vec2' | 'vec3' | 'vec4' | 'texture']: Given extends UniformTypes[Type]
          ? Type
          : never;
      }['float' | 'bool' | 'vec2' | 'vec3' | 'vec4' | 'texture'];

/** The values of a shader's uniforms, by name. A colour is given as any `Color`, and is read back as a number. */
export type UniformValues<Uniforms, ColorValue = number> = {
  readonly [Name in keyof Uniforms]: UniformTypeOf<Uniforms[Name]> extends `${infer Type extends keyof UniformTypes}[]`
    ? readonly UniformTypes<ColorValue>[Type][]
    : UniformTypes<ColorValue>[UniformTypeOf<Uniforms[Name]> & keyof UniformTypes];
};

/** The fields of a shader's component. A vector has one field for each axis, such as `centerX` and `centerY`. */
export type UniformFields<Uniforms> = {
  readonly [Name in keyof Uniforms & string as `${Name}${UniformTypeOf<
    Uniforms[Name]
  > extends `vec${infer Size extends 2 | 3 | 4}`
    ? 'X' | 'Y' | { 2: never; 3: 'Z'; 4: 'Z' | 'W' }[Size]
    : ''}`]: UniformTypeOf<Uniforms[Name]> extends 'float' | 'vec2' | 'vec3' | 'vec4'
    ? Field<number, Float32Array>
    : UniformTypeOf<Uniforms[Name]> extends 'int'
      ? Field<number, Int32Array>
      : UniformTypeOf<Uniforms[Name]> extends 'bool'
        ? Field<boolean, Uint8Array>
        : UniformTypeOf<Uniforms[Name]> extends 'color'
          ? Field<number, Uint32Array, Color>
          : Field<UniformValues<Uniforms, Color>[Name], UniformValues<Uniforms, Color>[Name][]>;
};
