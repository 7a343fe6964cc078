import type { Ending } from '../../components/motion/playhead.js';
import type { Handle } from '../../engine/ecs/entities.js';
import type { Entity } from '../../engine/ecs/fields.js';

/** The `finished` promises that are waiting. One is only made when a game asks for it. */
export class Endings {
  readonly #waiting = new Map<Entity, { readonly row: Handle; readonly ending: Ending }>();

  /** For a row that is playing. */
  promise(row: Handle, ending: Ending): Promise<boolean> {
    ending.reached = false;
    ending.promise ??= new Promise((resolve) => {
      ending.resolve = resolve;
      this.#waiting.set(row.entity, { row, ending });
    });
    return ending.promise;
  }

  /** Keeps the promise of a row that has ended or gone. */
  settle(row: Entity): void {
    const ending = this.#waiting.get(row)?.ending;
    if (!ending) return;
    this.#waiting.delete(row);
    ending.resolve?.(ending.reached);
    ending.promise = ending.resolve = undefined;
  }

  settleAll(rows: readonly Entity[]): void {
    if (this.#waiting.size > 0) for (const row of rows) this.settle(row);
  }

  /** For after a restore. */
  settleLost(): void {
    for (const [entity, { row }] of this.#waiting) if (!row.entity) this.settle(entity);
  }
}
