import { Transform } from '../../components/transform.js';
import type { DrawList } from '../../engine/drawing/draw-list.js';
import type { Pass } from '../../engine/drawing/lens.js';
import type { PageMirror } from '../../engine/drawing/page-mirror.js';
import { type Ordering, PLACE_ALPHA, PLACE_FLOATS, type Stage } from '../../engine/drawing/painter.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { type Affine, createAffine } from '../../engine/geometry/box.js';
import type { LiveWorld } from '../../engine/live-world.js';
import { DrawOrder } from './draw-order.js';
import { Placer } from './placer.js';
import { TransformMemory } from './transform-memory.js';

/** Turns a world into a draw list: orders its entities, places them, and hands them to the painters. */
export class WorldStage implements Stage {
  readonly transform = Transform;
  readonly memory: TransformMemory;
  /** How far through the step the latest frame was. */
  progress = 1;
  readonly #world: LiveWorld;
  readonly #outer = createAffine();
  readonly #order: DrawOrder;
  readonly #placer: Placer;

  constructor(world: LiveWorld) {
    this.#world = world;
    this.memory = new TransformMemory(world);
    this.#order = new DrawOrder(world);
    this.#placer = new Placer(world, this.memory);
  }

  draw(list: DrawList, progress: number, page?: PageMirror): void {
    this.progress = progress;
    this.#outer.fill(0);
    this.#outer[0] = list.surface.scaleX;
    this.#outer[3] = list.surface.scaleY;
    this.#drawUnderOuter(list, 0, progress, page);
  }

  drawPart(list: DrawList, root: Entity, matrix: readonly number[]): void {
    this.#outer.set(matrix);
    this.#drawUnderOuter(list, root, 1, undefined);
  }

  order(): Ordering {
    this.#order.update();
    return this.#order;
  }

  skipSmoothing(entity: Entity): void {
    this.memory.known[entity] = 0;
  }

  isSmoothed(entity: Entity): boolean {
    return this.#world.entities.serial[entity] <= this.memory.lastSerial && this.memory.known[entity] === 1;
  }

  reset(): void {
    this.memory.forget();
  }

  #drawUnderOuter(list: DrawList, root: Entity, progress: number, page: PageMirror | undefined): void {
    const { entities, runs, isGroup } = this.#order;
    const { places, groupPlaces } = this.#placer;
    const { lens } = this.#world.drawing;
    const paint = (matrix: Affine, pass?: Pass): void => {
      places.set(matrix, root * PLACE_FLOATS);
      places[root * PLACE_FLOATS + PLACE_ALPHA] = 1;
      this.#placer.place(this.#order, root, progress, pass);
      const mirror = pass?.isMirrored === false ? undefined : page;
      const painting = { list, entities, places, groupPlaces, isGroup, page: mirror, pass, progress, shapeMasks: 0 };
      for (let run = 0; run < runs.count; run++) runs.painter[run].paint(painting, runs.from[run], runs.to[run]);
    };
    this.#order.update(root);
    if (root === 0 && lens?.isUsed && !list.isInGroup) lens.draw(list, this.#outer, progress, paint);
    else paint(this.#outer);
  }
}
