import { Trail } from '../../components/graphics/trail.js';
import { ADD } from '../../engine/drawing/blend.js';
import { alphaByteOf, type PaintContext } from '../../engine/drawing/painter.js';
import type { Columns } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { createAffine } from '../../engine/geometry/affine.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { TRANSPARENT, WHITE } from '../../engine/maths/stored-color.js';
import { MeshGeometry } from '../../engine/meshes/mesh-geometry.js';
import type { MeshRenderers } from '../../engine/meshes/mesh-renderers.js';
import { readMiter, writeCell } from '../../engine/meshes/strip.js';
import type { PreviousTransforms } from '../drawing/previous-transforms.js';
import { SAMPLE_NUMBERS, type TrailHistory } from './trail-history.js';
import { TrailLine } from './trail-line.js';
import { lifetimeInSteps, type TrailRecorder } from './trail-recorder.js';
import { TrailSpaces } from './trail-spaces.js';

/** Each point has two vertices on each side. The strip fades out between them, which antialiases its edges. */
const POINT_VERTICES = 4;

/** Draws each trail as one mesh. It has no bounds, so a trail is never picked or measured. */
export class TrailPainter {
  readonly #world: InternalWorld;
  readonly #trails: Columns<typeof Trail.fields>;
  readonly #recorder: TrailRecorder;
  readonly #renderers: MeshRenderers;
  readonly #spaces: TrailSpaces;
  readonly #geometries = new WeakMap<TrailHistory, MeshGeometry>();
  readonly #line = new TrailLine();
  readonly #matrix = createAffine();
  readonly #miter = new Float64Array(2);

  constructor(world: InternalWorld, previous: PreviousTransforms, recorder: TrailRecorder, renderers: MeshRenderers) {
    this.#world = world;
    this.#trails = world.columns(Trail);
    this.#recorder = recorder;
    this.#renderers = renderers;
    this.#spaces = new TrailSpaces(world, previous);
  }

  paint(context: PaintContext, from: number, to: number): void {
    const { list, entities, transforms } = context;
    const { lifetime, color, texture, additive } = this.#trails;
    const { blend } = list;
    const line = this.#line;
    const matrix = this.#matrix;
    for (let index = from; index < to; index++) {
      const entity = entities[index];
      const history = this.#recorder.histories.get(entity);
      const alphaByte = alphaByteOf(transforms, entity, color[entity]);
      line.lifetime = lifetimeInSteps(lifetime, entity, this.#world.stepRate);
      if (!history || alphaByte === 0 || line.lifetime === 0) continue;
      line.lag = history.hasAdvanced ? 1 - context.progress : 0;
      line.trace(history);
      if (line.count === 0) continue;
      this.#spaces.read(context, entity, matrix);
      for (let axis = 0; axis < 2; axis++)
        matrix[axis + 4] += matrix[axis] * line.originX + matrix[axis + 2] * line.originY;
      const geometry = this.#geometryFor(history);
      this.#writeVertices(geometry, entity, list.surface.pixelArt);
      this.#writeTriangles(geometry);
      if (additive[entity]) list.blend = ADD;
      geometry.addTo(list, texture[entity], matrix, 0, color[entity] & WHITE, alphaByte);
      list.blend = blend;
    }
  }

  #geometryFor(history: TrailHistory): MeshGeometry {
    let geometry = this.#geometries.get(history);
    if (!geometry || geometry.colors.length < this.#line.count * POINT_VERTICES) {
      const points = Math.max(history.samples.length / SAMPLE_NUMBERS, Math.ceil(1.25 * this.#line.count));
      geometry = new MeshGeometry(this.#renderers, points * POINT_VERTICES, points * 2 * (POINT_VERTICES - 1));
      this.#geometries.set(history, geometry);
    }
    return geometry;
  }

  #writeVertices({ positions, uvs, colors }: MeshGeometry, entity: Entity, isCrisp: boolean): void {
    const { points, ages, pieceEnds, count } = this.#line;
    const { width, endWidth, endTint } = this.#trails;
    const matrix = this.#matrix;
    const miter = this.#miter;
    // The size of a device pixel, in world pixels.
    const feather = isCrisp ? 0 : 1 / Math.sqrt(Math.abs(matrix[0] * matrix[3] - matrix[1] * matrix[2]));
    for (let point = 0, pieceStart = 0; point < count; point++) {
      if (pieceEnds[pieceStart] === point) pieceStart = point;
      readMiter(points, pieceStart, pieceEnds[point], point, miter);
      const age = ages[point];
      const size = Math.max(width[entity] + (endWidth[entity] - width[entity]) * age, 0);
      // A strip that is thinner than a pixel stays one pixel wide, and becomes fainter instead.
      const half = Math.max(size, feather) / 2;
      const opacity = (255 - (endTint[entity] >>> 24) * age) * (size < feather ? size / feather : 1);
      let color = (255.5 - opacity) << 24;
      for (let shift = 0; shift < 24; shift += 8)
        color |= (255.5 - (255 - ((endTint[entity] >> shift) & 255)) * age) << shift;
      for (let side = 0, vertex = point * POINT_VERTICES; side < POINT_VERTICES; side++, vertex++) {
        const isOuter = side === 0 || side === POINT_VERTICES - 1;
        const offset = (half + (isOuter ? feather : -feather) / 2) * (side < 2 ? 1 : -1);
        positions[2 * vertex] = points[2 * point] + miter[0] * offset;
        positions[2 * vertex + 1] = points[2 * point + 1] + miter[1] * offset;
        uvs[2 * vertex] = 1 - age;
        uvs[2 * vertex + 1] = half > 0 ? 0.5 - offset / (2 * half) : 0.5;
        colors[vertex] = isOuter ? color | TRANSPARENT : color;
      }
    }
  }

  /** The oldest segment comes first, so that the head is in front where the trail crosses itself. */
  #writeTriangles(geometry: MeshGeometry): void {
    const { pieceEnds, count } = this.#line;
    let cells = 0;
    for (let point = count - 2; point >= 0; point--) {
      if (pieceEnds[point] === point + 1) continue;
      for (let vertex = point * POINT_VERTICES; vertex < (point + 1) * POINT_VERTICES - 1; vertex++)
        writeCell(geometry.indices, cells++, vertex, vertex + POINT_VERTICES);
    }
    geometry.triangleCount = 2 * cells;
  }
}
