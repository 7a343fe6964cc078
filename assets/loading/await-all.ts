import { LoadError } from '../../engine/assets/loader.js';

/** Like `Promise.all`, but waits for every promise, so that one `LoadError` lists all the failures. */
export async function awaitAll<Value>(promises: readonly Promise<Value>[]): Promise<Value[]> {
  const results = await Promise.allSettled(promises);
  const reasons = results.flatMap((result) => (result.status === 'rejected' ? [result.reason] : []));
  const failures = reasons.flatMap((reason) => (reason instanceof LoadError ? reason.failures : []));
  if (reasons.length > 0) throw failures.length > 0 ? new LoadError([...new Set(failures)]) : reasons[0];
  return results.map((result) => (result as PromiseFulfilledResult<Value>).value);
}
