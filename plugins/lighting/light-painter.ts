import type { Columns, Entity, World } from '../../core.js';
import type { LightWriter, PluginContext } from '../../plugin.js';
import { Light, Lighting, Occluder } from './components.js';
import { TileEdges } from './tile-edges.js';

const CIRCLE_SIDES = 24;
const UNIT_BOX: readonly number[] = [-0.5, -0.5, 0.5, -0.5, 0.5, 0.5, -0.5, 0.5];

/** Twice the area of a polygon, which is negative if it goes anticlockwise (the shoelace formula). */
function signedAreaOf(points: readonly number[]): number {
  let area = 0;
  for (let to = 0, from = points.length - 2; to < points.length; from = to, to += 2)
    area += points[from] * points[to + 1] - points[to] * points[from + 1];
  return area;
}

/** A literal would share its hidden class with the component's fields, and V8 would then allocate each fraction. */
class LightValues {
  color = 0;
  intensity = 0.5;
  radius = 0.5;
  falloff = 0.5;
  cone = 0.5;
  softness = 0.5;
  height = 0.5;
  shadows = true;
}

/** Describes the lights, the occluders and the solid tiles of one lit view or group. */
export class LightPainter {
  readonly #world: World;
  readonly #lighting: Columns<typeof Lighting.fields>;
  readonly #lights: Columns<typeof Light.fields>;
  readonly #occluders: Columns<typeof Occluder.fields>;
  readonly #tiles: TileEdges;
  readonly #light = new LightValues();
  readonly #edge = new Float64Array(4);
  readonly #unitCircle = Array.from({ length: 2 * CIRCLE_SIDES }, (_, index) =>
    (index % 2 ? Math.sin : Math.cos)((2 * Math.PI * (index >> 1)) / CIRCLE_SIDES),
  );

  constructor(context: PluginContext) {
    const { world } = context;
    this.#world = world;
    this.#lighting = world.columns(Lighting);
    this.#lights = world.columns(Light);
    this.#occluders = world.columns(Occluder);
    this.#tiles = new TileEdges(context);
  }

  describe(entity: Entity, writer: LightWriter): void {
    const { ambient, depth, texelSize, tileLayers } = this.#lighting;
    writer.ambient = ambient[entity];
    writer.depth = depth[entity];
    writer.texelSize = texelSize[entity];
    const lights = this.#world.query(Light);
    for (let index = 0; index < lights.length; index++)
      if (writer.select(lights[index])) this.#addLight(lights[index], writer);
    const occluders = this.#world.query(Occluder);
    for (let index = 0; index < occluders.length; index++)
      if (writer.select(occluders[index])) this.#addOccluder(occluders[index], writer);
    this.#tiles.add(writer, tileLayers[entity]);
  }

  #addLight(entity: Entity, writer: LightWriter): void {
    const columns = this.#lights;
    const light = this.#light;
    light.color = columns.color[entity];
    light.intensity = columns.intensity[entity];
    light.radius = columns.radius[entity];
    light.falloff = columns.falloff[entity];
    light.cone = columns.cone[entity];
    light.softness = columns.softness[entity];
    light.height = columns.height[entity];
    light.shadows = columns.shadows[entity] !== 0;
    writer.addLight(light);
  }

  #addOccluder(entity: Entity, writer: LightWriter): void {
    const { width, height, radius, points, offsetX, offsetY } = this.#occluders;
    const edge = this.#edge;
    const polygon = points[entity];
    const isCircle = radius[entity] > 0;
    const outline = polygon ?? (isCircle ? this.#unitCircle : UNIT_BOX);
    const scaleX = polygon ? 1 : isCircle ? radius[entity] : width[entity];
    const scaleY = polygon ? 1 : isCircle ? radius[entity] : height[entity];
    if (!(scaleX >= 0 && scaleY >= 0)) return;
    const start = polygon && signedAreaOf(polygon) < 0 ? 2 : 0;
    for (let to = 0, from = outline.length - 2; to < outline.length; from = to, to += 2) {
      edge[start] = outline[from] * scaleX + offsetX[entity];
      edge[start + 1] = outline[from + 1] * scaleY + offsetY[entity];
      edge[2 - start] = outline[to] * scaleX + offsetX[entity];
      edge[3 - start] = outline[to + 1] * scaleY + offsetY[entity];
      writer.addEdge(edge);
    }
  }
}
