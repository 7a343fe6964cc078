import { Transform } from '../../components/transform.js';
import type { DrawList } from '../../engine/drawing/draw-list.js';
import type { PageMirror } from '../../engine/drawing/page-mirror.js';
import { type Ordering, PLACE_ALPHA, PLACE_FLOATS, type Stage } from '../../engine/drawing/painter.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { LiveWorld } from '../../engine/live-world.js';
import { DrawOrder } from './draw-order.js';
import { Placer } from './placer.js';
import { TransformMemory } from './transform-memory.js';

/** Turns a world into a draw list: orders its entities, places them, and hands them to the painters. */
export class WorldStage implements Stage {
  readonly transform = Transform;
  readonly memory: TransformMemory;
  readonly #order: DrawOrder;
  readonly #placer: Placer;

  constructor(world: LiveWorld) {
    this.memory = new TransformMemory(world);
    this.#order = new DrawOrder(world);
    this.#placer = new Placer(world, this.memory);
  }

  draw(list: DrawList, progress: number, page?: PageMirror): void {
    const { places } = this.#placer;
    places.fill(0, 0, PLACE_FLOATS);
    places[0] = list.surface.scaleX;
    places[3] = list.surface.scaleY;
    this.#paint(list, 0, progress, page);
  }

  drawPart(list: DrawList, root: Entity, matrix: readonly number[]): void {
    this.#placer.places.set(matrix, root * PLACE_FLOATS);
    this.#paint(list, root, 1, undefined);
  }

  order(): Ordering {
    this.#order.update();
    return this.#order;
  }

  skipSmoothing(entity: Entity): void {
    this.memory.known[entity] = 0;
  }

  reset(): void {
    this.memory.forget();
  }

  #paint(list: DrawList, root: Entity, progress: number, page: PageMirror | undefined): void {
    const { entities, runs, isGroup } = this.#order;
    const { places, groupPlaces } = this.#placer;
    places[root * PLACE_FLOATS + PLACE_ALPHA] = 1;
    this.#order.update(root);
    this.#placer.place(this.#order, root, progress);
    const painting = { list, entities, places, groupPlaces, isGroup, page, shapeMasks: 0 };
    for (let run = 0; run < runs.count; run++) runs.painter[run].paint(painting, runs.from[run], runs.to[run]);
  }
}
