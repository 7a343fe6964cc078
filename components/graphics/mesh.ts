import { defineComponent } from '../../engine/ecs/component.js';
import { bool, color, type Field, refTo } from '../../engine/ecs/fields.js';
import { aGeometry } from '../../engine/meshes/geometry-rules.js';
import { MeshGeometry } from '../../engine/meshes/mesh-geometry.js';
import { textureField } from './fields.js';

function geometryField(): Field<MeshGeometry | null, (MeshGeometry | null)[]> {
  return {
    ...refTo(MeshGeometry, `${aGeometry.expects}, or null`),
    hash(hasher, column, marks) {
      for (let row = 0; row < column.length; row++) {
        const geometry = column[row];
        if (marks[row]) hasher.number(geometry instanceof MeshGeometry ? geometry.triangleCount : -1);
        if (!marks[row] || !(geometry instanceof MeshGeometry)) continue;
        for (const numbers of [geometry.positions, geometry.uvs, geometry.colors, geometry.indices]) {
          hasher.word(numbers.length);
          hasher.numbers(numbers, numbers.length);
        }
      }
    },
  };
}

export const Mesh = defineComponent('kinora.Mesh', {
  /** The entity gets its own copy of the geometry that you give. To animate it, read this field and write to the copy. */
  geometry: geometryField(),
  /** Without a texture, the triangles show only their vertex colours. */
  texture: textureField(),
  /** Multiplies the colours of the texture and of the vertices. */
  tint: color(0xffffff),
  /** Whether positions are interpolated between steps. Turn it off if your code reuses vertices for other purposes. */
  interpolate: bool(true),
});
