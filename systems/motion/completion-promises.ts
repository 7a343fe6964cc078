import type { Completion } from '../../components/motion/playhead.js';
import type { Handle } from '../../engine/ecs/entities.js';
import type { Entity } from '../../engine/ecs/fields.js';

/** Tracks the pending `finished` promises. A promise is created only when a game reads `finished`. */
export class CompletionPromises {
  readonly #waiting = new Map<Entity, { readonly row: Handle; readonly completion: Completion }>();

  /** Returns the promise of a row that is still playing. */
  promise(row: Handle, completion: Completion): Promise<boolean> {
    completion.reachedEnd = false;
    completion.promise ??= new Promise((resolve) => {
      completion.resolve = resolve;
      this.#waiting.set(row.entity, { row, completion });
    });
    return completion.promise;
  }

  /** Resolves the promise of a row that has ended or has been despawned. */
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

  /** Resolves the promises of the rows that a restore has removed. */
  settleLost(): void {
    for (const [entity, { row }] of this.#waiting) if (!row.entity) this.settle(entity);
  }
}
