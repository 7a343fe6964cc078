import { Transform } from '../../components/transform.js';
import type { DrawList } from '../../engine/drawing/draw-list.js';
import type { Labels, Stage } from '../../engine/drawing/painter.js';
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

  draw(list: DrawList, labels: Labels | undefined, progress: number): void {
    const { entities, runs } = this.#order;
    this.#order.update();
    this.#placer.place(this.#order, list.surface, progress);
    const painting = { list, labels, entities, places: this.#placer.places };
    for (let run = 0; run < runs.count; run++) runs.painter[run].paint(painting, runs.from[run], runs.to[run]);
  }

  skipSmoothing(entity: Entity): void {
    this.memory.known[entity] = 0;
  }

  reset(): void {
    this.memory.forget();
  }
}
