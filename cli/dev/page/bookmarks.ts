import type { Recording } from '../../../engine/recording/recording.js';

/** Where a game had got to when its page was reloaded. */
export interface Bookmark {
  /** Tells it from the page's other games. Those with the same one are told apart by their order. */
  readonly identity: string;
  readonly recording: Recording;
  readonly tick: number;
  readonly running: boolean;
  readonly timeScale: number;
  readonly muted: boolean;
  /** What the game's code had asked for, to tell whether the save has changed that. */
  readonly asked: Partial<Pick<Recording, 'width' | 'height' | 'stepRate'>>;
}

const SHELF = 'kinora-dev';

/** A long recording would overflow sessionStorage. So that has only a ticket, which keeps each tab's own apart. */
export async function leaveBookmarks(bookmarks: readonly Bookmark[]): Promise<void> {
  const ticket = `/${SHELF}/${crypto.randomUUID()}`;
  await (await caches.open(SHELF)).put(ticket, new Response(JSON.stringify(bookmarks)));
  sessionStorage.setItem(SHELF, ticket);
}

/** They can be taken once, so a reload by hand starts afresh. */
export async function takeBookmarks(): Promise<Bookmark[]> {
  const ticket = sessionStorage.getItem(SHELF);
  if (!ticket) return [];
  sessionStorage.removeItem(SHELF);
  const shelf = await caches.open(SHELF);
  const bookmarks = await (await shelf.match(ticket))?.json();
  await shelf.delete(ticket);
  return bookmarks ?? [];
}
