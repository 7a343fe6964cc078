import { mat2d } from 'gl-matrix';
import { readLocalMatrix } from '../../../components/entity-matrices.js';
import { EXCLUDED } from '../../../engine/drawing/camera-passes.js';
import { EDGE_FLOATS, LIGHT_FLOATS } from '../../../engine/drawing/light-scene.js';
import { type PaintContext, TRANSFORM_ALPHA, TRANSFORM_STRIDE } from '../../../engine/drawing/painter.js';
import type { Entity } from '../../../engine/ecs/fields.js';
import { createAffine } from '../../../engine/geometry/affine.js';
import { Box } from '../../../engine/geometry/box.js';
import type { InternalWorld } from '../../../engine/internal-world.js';
import type { LightWriter } from '../../../engine/plugins/light-writer.js';
import { readVisibleArea } from '../../../engine/plugins/visible-area.js';

/** A light or an edge with a larger coordinate is dropped, so that no product of coordinates overflows. */
const MAX_COORDINATE = 1e9;
const MAX_INTENSITY = 1000;
const MAX_FALLOFF = 1e4;
/** The light map has texels up to this many pixels outside the view. */
const VIEW_MARGIN = 8;

/** A list of floats that grows and is reused. */
export class FloatList {
  floats = new Float32Array(256);
  length = 0;

  /** Makes room for `count` floats after the end, and returns the array. */
  reserve(count: number): Float32Array {
    if (this.length + count > this.floats.length) {
      const floats = new Float32Array(2 * this.floats.length);
      floats.set(this.floats);
      this.floats = floats;
    }
    return this.floats;
  }

  equals(other: Float32Array): boolean {
    if (other.length !== this.length) return false;
    for (let index = 0; index < other.length; index++) if (other[index] !== this.floats[index]) return false;
    return true;
  }
}

/** Transforms a plugin's lights and edges to a lit group's local pixels, and drops those that cannot affect the view. */
export class LightSceneWriter implements LightWriter {
  ambient = 0;
  texelSize = 4;
  depth = 0.5;
  readonly lights = new FloatList();
  readonly edges = new FloatList();
  readonly #world: InternalWorld;
  /** It is set only between `begin` and `end`. */
  #context: PaintContext | undefined;
  /** The lit group, or 0 for a camera's view. */
  #root: Entity = 0;
  /** From the pixels of the root's records to its local pixels. */
  readonly #base = createAffine();
  readonly #matrix = createAffine();
  readonly #scratch = createAffine();
  #alpha = 0.5;
  readonly #visible = { left: 0.5, top: 0.5, right: 0.5, bottom: 0.5 };
  readonly #view = new Box();
  /** The bounds of the lights that cast shadows, the bounds of their centres and the view, and the overlap of the two. */
  readonly #reach = new Box();
  readonly #between = new Box();
  readonly #shadowArea = new Box();
  readonly #box = new Box();

  constructor(world: InternalWorld) {
    this.#world = world;
  }

  /** The local pixels of the root for each pixel of the world or of the group. */
  get scale(): number {
    const { transforms } = this.#current();
    if (this.#root) return 1;
    return Math.sqrt(
      Math.abs((transforms[0] * transforms[3] - transforms[1] * transforms[2]) * this.#base[0] * this.#base[3]),
    );
  }

  begin(context: PaintContext, root: Entity): void {
    const { surface, clips } = context.list;
    const visible = this.#visible;
    this.#context = context;
    this.#root = root;
    this.ambient = this.depth = this.lights.length = this.edges.length = this.#alpha = 0;
    this.texelSize = 4;
    this.#reach.clear();
    this.#shadowArea.clear();
    this.#view.clear();
    this.#matrix.fill(Number.NaN);
    mat2d.identity(this.#base);
    if (!root) {
      const { left, top } = clips.at(clips.count - 1);
      const { scaleX, scaleY } = surface;
      mat2d.set(this.#base, 1 / scaleX, 0, 0, 1 / scaleY, -left / scaleX, -top / scaleY);
      // A blur after the lighting widens the clip that is used for culling.
      const { sumX, sumY, clipWidth, clipHeight } = context.list;
      this.#view.addPoint(((sumX - clipWidth) / 2 - left) / scaleX, ((sumY - clipHeight) / 2 - top) / scaleY);
      this.#view.addPoint(((sumX + clipWidth) / 2 - left) / scaleX, ((sumY + clipHeight) / 2 - top) / scaleY);
      this.#view.pad(VIEW_MARGIN / scaleX, VIEW_MARGIN / scaleY);
    } else if (readVisibleArea(context, this.#world.entities.hierarchy.parent, root, visible)) {
      this.#view.addPoint(visible.left, visible.top);
      this.#view.addPoint(visible.right, visible.bottom);
    }
    this.#between.clear().add(this.#view);
  }

  end(): void {
    this.#context = undefined;
  }

  select(entity: Entity, evenIfHidden = false): boolean {
    const { transforms, groupTransforms, isGroup, pass } = this.#current();
    const { parent } = this.#world.entities.hierarchy;
    const { renderTextures } = this.#world.drawing;
    const matrix = this.#matrix;
    let link = entity;
    this.#alpha = 1;
    mat2d.identity(matrix);
    const own = isGroup[entity] && entity !== this.#root ? groupTransforms : transforms;
    if (evenIfHidden && own[entity * TRANSFORM_STRIDE + TRANSFORM_ALPHA] === 0 && pass?.marks[entity] !== EXCLUDED) {
      readLocalMatrix(this.#world, entity, matrix);
      link = parent[entity];
    }
    this.#transformBy(transforms, link);
    for (; link !== this.#root && link !== 0; link = parent[link])
      if (isGroup[link]) this.#transformBy(groupTransforms, link);
    // What is drawn only into a render texture has no transform in this pass.
    for (let at = entity; renderTextures && at !== link; at = parent[at])
      if (renderTextures.isOffScreen(at)) this.#alpha = 0;
    mat2d.multiply(matrix, this.#base, matrix);
    if (link === this.#root && this.#alpha > 0) return true;
    matrix.fill(Number.NaN);
    return false;
  }

  addLight(light: Parameters<LightWriter['addLight']>[0]): void {
    const { color, radius } = light;
    const matrix = this.#matrix;
    const strength = (Math.min(light.intensity, MAX_INTENSITY) * this.#alpha * (255 - (color >>> 24))) / 255;
    const reachX = radius * Math.sqrt(matrix[0] * matrix[0] + matrix[2] * matrix[2]);
    const reachY = radius * Math.sqrt(matrix[1] * matrix[1] + matrix[3] * matrix[3]);
    const x = matrix[4];
    const y = matrix[5];
    const view = this.#view;
    const isVisible = x + reachX > view.x && x - reachX < view.right && y + reachY > view.y && y - reachY < view.bottom;
    const isSane = radius > 0 && reachX + reachY + Math.abs(x) + Math.abs(y) < MAX_COORDINATE;
    if (!(isVisible && isSane && strength > 0 && light.cone > 0)) return;
    const floats = this.lights.reserve(LIGHT_FLOATS);
    const at = this.lights.length;
    for (let part = 0; part < 6; part++) floats[at + part] = part < 4 ? matrix[part] * radius : matrix[part];
    for (let channel = 0; channel < 3; channel++)
      floats[at + 6 + channel] = (((color >> (16 - 8 * channel)) & 255) / 255) * strength;
    floats[at + 9] = light.falloff > 0 ? Math.min(light.falloff, MAX_FALLOFF) : 0;
    floats[at + 10] = Math.min(light.cone / 2, Math.PI);
    floats[at + 11] = light.softness > 0 ? Math.min(light.softness, 1) : 0;
    floats[at + 12] = light.height > 0 ? Math.min(light.height / radius, MAX_COORDINATE) : 0;
    floats[at + 13] = light.shadows ? 1 : 0;
    this.lights.length += LIGHT_FLOATS;
    if (!light.shadows) return;
    // `addPoint` is not used, because a call that is not inlined allocates each fractional argument.
    const reach = this.#reach;
    const between = this.#between;
    reach.x = Math.min(reach.x, x - reachX);
    reach.y = Math.min(reach.y, y - reachY);
    reach.right = Math.max(reach.right, x + reachX);
    reach.bottom = Math.max(reach.bottom, y + reachY);
    between.x = Math.min(between.x, x);
    between.y = Math.min(between.y, y);
    between.right = Math.max(between.right, x);
    between.bottom = Math.max(between.bottom, y);
    // The margin takes in the far side of a wall that is cut by the edge of the view.
    const area = this.#shadowArea;
    area.x = Math.max(between.x - VIEW_MARGIN, reach.x);
    area.y = Math.max(between.y - VIEW_MARGIN, reach.y);
    area.right = Math.min(between.right + VIEW_MARGIN, reach.right);
    area.bottom = Math.min(between.bottom + VIEW_MARGIN, reach.bottom);
  }

  readShadowArea(area: Parameters<LightWriter['readShadowArea']>[0]): boolean {
    if (this.#shadowArea.isEmpty || !mat2d.invert(this.#scratch, this.#matrix)) return false;
    const box = this.#box.clear().addTransformed(this.#shadowArea, this.#scratch);
    area.left = box.x;
    area.top = box.y;
    area.right = box.right;
    area.bottom = box.bottom;
    return !box.isEmpty && Number.isFinite(box.width + box.height);
  }

  addEdge(edge: Float64Array): void {
    const matrix = this.#matrix;
    const area = this.#shadowArea;
    // A mirrored outline goes anticlockwise, so its edges are reversed.
    const start = matrix[0] * matrix[3] < matrix[1] * matrix[2] ? 2 : 0;
    const fromX = matrix[0] * edge[start] + matrix[2] * edge[start + 1] + matrix[4];
    const fromY = matrix[1] * edge[start] + matrix[3] * edge[start + 1] + matrix[5];
    const toX = matrix[0] * edge[2 - start] + matrix[2] * edge[3 - start] + matrix[4];
    const toY = matrix[1] * edge[2 - start] + matrix[3] * edge[3 - start] + matrix[5];
    if (!(Math.abs(fromX) + Math.abs(fromY) + Math.abs(toX) + Math.abs(toY) < MAX_COORDINATE)) return;
    if (Math.max(fromX, toX) < area.x || Math.min(fromX, toX) > area.right) return;
    if (Math.max(fromY, toY) < area.y || Math.min(fromY, toY) > area.bottom) return;
    const floats = this.edges.reserve(EDGE_FLOATS);
    const at = this.edges.length;
    floats[at] = fromX;
    floats[at + 1] = fromY;
    floats[at + 2] = toX;
    floats[at + 3] = toY;
    this.edges.length += EDGE_FLOATS;
  }

  #transformBy(transforms: Float32Array, entity: Entity): void {
    const at = entity * TRANSFORM_STRIDE;
    for (let part = 0; part < 6; part++) this.#scratch[part] = transforms[at + part];
    mat2d.multiply(this.#matrix, this.#scratch, this.#matrix);
    this.#alpha *= transforms[at + TRANSFORM_ALPHA];
  }

  #current(): PaintContext {
    if (this.#context) return this.#context;
    throw new Error('a LightWriter can be used only inside the call of "describe" that it was given to');
  }
}
