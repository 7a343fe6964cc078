import type { Recording } from '../../../engine/recording/recording.js';

/** What is needed to resume a game after its page reloads. */
export interface ResumeState {
  /** Distinguishes the game from others on the page. Games with the same identity are matched in order of creation. */
  readonly identity: string;
  readonly recording: Recording;
  readonly tick: number;
  readonly running: boolean;
  readonly timeScale: number;
  readonly muted: boolean;
  /** The options that the game's code gave, kept to detect whether the edit changed them. */
  readonly requested: Partial<Pick<Recording, 'width' | 'height' | 'stepRate'>>;
}

const STORAGE_NAME = 'kinora-dev';

/**
 * Stores the states in the Cache API, because a long recording would overflow sessionStorage. Only the cache key goes
 * in sessionStorage, which keeps each tab's states separate.
 */
export async function saveResumeStates(states: readonly ResumeState[]): Promise<void> {
  const cacheKey = `/${STORAGE_NAME}/${crypto.randomUUID()}`;
  await (await caches.open(STORAGE_NAME)).put(cacheKey, new Response(JSON.stringify(states)));
  sessionStorage.setItem(STORAGE_NAME, cacheKey);
}

/** Reads the stored states and deletes them, so that a manual reload restarts the game. */
export async function takeResumeStates(): Promise<ResumeState[]> {
  const cacheKey = sessionStorage.getItem(STORAGE_NAME);
  if (!cacheKey) return [];
  sessionStorage.removeItem(STORAGE_NAME);
  const cache = await caches.open(STORAGE_NAME);
  const states = await (await cache.match(cacheKey))?.json();
  await cache.delete(cacheKey);
  return states ?? [];
}
