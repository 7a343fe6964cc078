import type { Completion } from '../../components/motion/playhead.js';
import type { Handle } from '../../engine/ecs/entities.js';
import type { Entity } from '../../engine/ecs/fields.js';

/** The `finished` promises that are waiting. One is only made when a game asks for it. */
export class CompletionPromises {
  readonly #waiting = new Map<Entity, { readonly row: Handle; readonly completion: Completion }>();

  /** For a row that is playing. */
  promise(row: Handle, completion: Completion): Promise<boolean> {
    completion.reachedEnd = false;
    completion.promise ??= new Promise((resolve) => {
      completion.resolve = resolve;
      this.#waiting.set(row.entity, { row, completion });
    });
    return completion.promise;
  }

  /** Keeps the promise of a row that has ended or gone. */
  settle(row: Entity): void {
    const completion = this.#waiting.get(row)?.completion;
    if (!completion) return;
    this.#waiting.delete(row);
    completion.resolve?.(completion.reachedEnd);
    completion.promise = completion.resolve = undefined;
  }

  settleAll(rows: readonly Entity[]): void {
    if (this.#waiting.size > 0) for (const row of rows) this.settle(row);
  }

  /** For after a restore. */
  settleLost(): void {
    for (const [entity, { row }] of this.#waiting) if (!row.entity) this.settle(entity);
  }
}
