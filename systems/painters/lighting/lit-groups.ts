import type { DrawList } from '../../../engine/drawing/draw-list.js';
import type { Group } from '../../../engine/drawing/group.js';
import type { LightScene, Material } from '../../../engine/drawing/light-scene.js';
import type { PaintContext, RunPainter } from '../../../engine/drawing/painter.js';
import { Texture } from '../../../engine/drawing/texture.js';
import type { Entity } from '../../../engine/ecs/fields.js';
import type { Store } from '../../../engine/ecs/store.js';
import type { Filter } from '../../../engine/filters/filter.js';
import { nonNegative } from '../../../engine/filters/sanitize.js';
import type { InternalWorld } from '../../../engine/internal-world.js';
import { WHITE } from '../../../engine/maths/stored-color.js';
import type { LightingOptions } from '../../../engine/plugins/light-writer.js';
import type { GroupObserver } from '../entity-effect-stack.js';
import { LightSceneWriter } from './light-scene-writer.js';
import { MaterialMarks } from './material-marks.js';

/** A group that several cameras see can have other lights in each. This many of its latest forms are remembered. */
const REMEMBERED_FORMS = 4;

interface LitGroup {
  readonly scene: LightScene;
  /** The sum of the normal maps' revisions. */
  readonly revision: number;
  readonly group: Group;
}

/**
 * Gives each lit group a filter for the lights of the frame. The group begins with a placeholder, which is replaced
 * when it ends, because only then are the materials of its records known.
 */
export class LitGroups implements GroupObserver {
  readonly placeholder: Filter = { apply() {} };
  readonly #options: LightingOptions;
  readonly #createFilter: (scene: LightScene) => Filter;
  readonly #lit: Store;
  readonly #materials: readonly Store[];
  readonly #writer: LightSceneWriter;
  readonly #marks = new MaterialMarks();
  readonly #outerMaterials: Material[] = [];
  readonly #wrappers = new Map<RunPainter, RunPainter>();
  /** For each group with a placeholder, its latest forms. The most recent is first. */
  readonly #forms = new WeakMap<Group, LitGroup[]>();
  /** Each pass has a context of its own. */
  #context: PaintContext | undefined;

  constructor(world: InternalWorld, options: LightingOptions, createFilter: (scene: LightScene) => Filter) {
    this.#options = options;
    this.#createFilter = createFilter;
    this.#lit = world.registry.store(options.component);
    this.#materials = (options.materials ?? []).map((component) => world.registry.store(component));
    this.#writer = new LightSceneWriter(world);
  }

  get version(): number {
    let version = 0;
    for (const store of this.#materials) version += store.version;
    return version;
  }

  has(entity: Entity): boolean {
    for (let index = 0; index < this.#materials.length; index++)
      if (this.#materials[index].present[entity]) return true;
    return false;
  }

  open(context: PaintContext, entity: Entity): void {
    const marks = this.#marksOf(context);
    const outer = marks.current;
    const { count } = context.list;
    this.#outerMaterials[entity] = outer;
    marks.set(count, this.#materialOf(entity, outer));
    if (!this.#lit.present[entity]) return;
    // To the lighting around it, a lit group is one image. Its content starts afresh, with the entity's own normal map.
    const own = this.#materialOf(entity, null);
    marks.set(count + 1, own === 'unlit' ? null : own);
  }

  finishGroup(context: PaintContext, entity: Entity): void {
    const { list } = context;
    const command = list.openGroups[list.openGroups.length - 1];
    if (this.#lit.present[entity] && list.count > list.recordOf[command] + 1)
      this.#light(context, command, entity, entity);
  }

  close(context: PaintContext, entity: Entity): void {
    this.#marks.set(context.list.count, this.#outerMaterials[entity]);
  }

  finishView(list: DrawList, command: number, camera: Entity): void {
    // A camera with effects is a group, so its own pass has opened it.
    if (this.#lit.present[camera] && this.#context?.list === list) this.#light(this.#context, command, camera, 0);
  }

  wrap(painter: RunPainter): RunPainter {
    return this.#wrappers.get(painter) ?? this.#createWrapper(painter);
  }

  #createWrapper(painter: RunPainter): RunPainter {
    const wrapper: RunPainter = { paint: (context, from, to) => this.#paintRuns(painter, context, from, to) };
    this.#wrappers.set(painter, wrapper);
    return wrapper;
  }

  /** Calls the painter once for each run of entities that have the same material. */
  #paintRuns(painter: RunPainter, context: PaintContext, first: number, end: number): void {
    const { list, entities } = context;
    const marks = this.#marksOf(context);
    const outer = marks.current;
    let from = first;
    for (let index = first; index < end; index++) {
      const material = this.#materialOf(entities[index], outer);
      if (material === marks.current) continue;
      if (index > from) painter.paint(context, from, index);
      from = index;
      marks.set(list.count, material);
    }
    painter.paint(context, from, end);
    marks.set(list.count, outer);
  }

  #marksOf(context: PaintContext): MaterialMarks {
    if (context !== this.#context) this.#marks.count = 0;
    this.#context = context;
    return this.#marks;
  }

  #materialOf(entity: Entity, outer: Material): Material {
    if (outer === 'unlit' || !this.has(entity)) return outer;
    const material = this.#options.materialOf?.(entity);
    return material === 'unlit' || material instanceof Texture ? material : null;
  }

  #light(context: PaintContext, command: number, entity: Entity, root: Entity): void {
    const { list } = context;
    const writer = this.#writer;
    const source = list.commands[command] as Group;
    writer.begin(context, root);
    try {
      this.#options.describe(entity, writer);
      writer.depth = nonNegative(writer.depth * writer.scale);
    } finally {
      writer.end();
    }
    writer.ambient &= WHITE;
    writer.texelSize = writer.texelSize < 2 ? 1 : writer.texelSize < 4 ? 2 : 4;

    const record = list.recordOf[command];
    // The material of the group's first record is that of the last mark at or before it.
    const first = Math.max(0, this.#marks.after(record + 1) - 1);
    const revision = this.#refreshNormalMaps(list, first);
    const forms = this.#forms.get(source) ?? [];
    this.#forms.set(source, forms);
    let index = 0;
    while (
      index < forms.length &&
      !(forms[index].revision === revision && this.#matches(forms[index].scene, first, record))
    )
      index++;
    const form = forms[index] ?? this.#createForm(source, first, record, revision);
    for (index = Math.min(index, REMEMBERED_FORMS - 1); index > 0; index--) forms[index] = forms[index - 1];
    forms[0] = form;
    list.commands[command] = form.group;
  }

  #refreshNormalMaps(list: DrawList, first: number): number {
    const { materials, count } = this.#marks;
    let revision = 0;
    for (let index = first; index < count; index++) {
      const material = materials[index];
      if (material && material !== 'unlit') revision += list.revisions[list.indexOf(material)];
    }
    return revision;
  }

  #matches(scene: LightScene, first: number, record: number): boolean {
    const { ambient, texelSize, depth, lights, edges } = this.#writer;
    const { records, materials, count } = this.#marks;
    if (scene.ambient !== ambient || scene.texelSize !== texelSize || scene.depth !== depth) return false;
    if (scene.marks.length !== count - first) return false;
    for (let index = first; index < count; index++) {
      const isSame = scene.marks[index - first] === Math.max(1, records[index] - record);
      if (!isSame || scene.materials[index - first] !== materials[index]) return false;
    }
    return lights.equals(scene.lights) && edges.equals(scene.edges);
  }

  #createForm(source: Group, first: number, record: number, revision: number): LitGroup {
    const { ambient, texelSize, depth, lights, edges } = this.#writer;
    const { records, materials, count } = this.#marks;
    const scene: LightScene = {
      ambient,
      texelSize,
      depth,
      lights: lights.floats.slice(0, lights.length),
      edges: edges.floats.slice(0, edges.length),
      marks: records.slice(first, count).map((mark) => Math.max(1, mark - record)),
      materials: materials.slice(first, count),
    };
    const filter = this.#createFilter(scene);
    const replace = (filters: readonly Filter[]): Filter[] =>
      filters.map((other) => (other === this.placeholder ? filter : other));
    const shadow = source.shadow && { ...source.shadow, filters: replace(source.shadow.filters) };
    return { scene, revision, group: { ...source, filters: replace(source.filters), shadow } };
  }
}
