import type { Recording } from '../../../engine/recording/recording.js';

/** Where a game had got to when its page was reloaded. */
export interface ResumeState {
  /** Tells it from the page's other games. Those with the same one are told apart by their order. */
  readonly identity: string;
  readonly recording: Recording;
  readonly tick: number;
  readonly running: boolean;
  readonly timeScale: number;
  readonly muted: boolean;
  /** What the game's code had asked for, to tell whether the save has changed that. */
  readonly requested: Partial<Pick<Recording, 'width' | 'height' | 'stepRate'>>;
}

const STORAGE_NAME = 'kinora-dev';

/** A long recording would overflow sessionStorage. So that has only a ticket, which keeps each tab's own apart. */
export async function saveResumeStates(states: readonly ResumeState[]): Promise<void> {
  const cacheKey = `/${STORAGE_NAME}/${crypto.randomUUID()}`;
  await (await caches.open(STORAGE_NAME)).put(cacheKey, new Response(JSON.stringify(states)));
  sessionStorage.setItem(STORAGE_NAME, cacheKey);
}

/** They can be taken once, so a reload by hand starts afresh. */
export async function takeResumeStates(): Promise<ResumeState[]> {
  const cacheKey = sessionStorage.getItem(STORAGE_NAME);
  if (!cacheKey) return [];
  sessionStorage.removeItem(STORAGE_NAME);
  const cache = await caches.open(STORAGE_NAME);
  const states = await (await cache.match(cacheKey))?.json();
  await cache.delete(cacheKey);
  return states ?? [];
}
