// Runs in the page, before the page's own scripts.
import { messageOf } from '../../../engine/describe.js';
import type { GameOptions } from '../../../platform/browser/game-options.js';
import { findPageTools, type PageTools } from '../../../platform/browser/page-tools.js';
import { NEWS_PATH, type News } from '../news.js';
import { type Bookmark, leaveBookmarks, takeBookmarks } from './bookmarks.js';
import { Signs } from './signs.js';
import { identityOf, Sitting } from './sitting.js';

/** A browser allows a server six connections, so a tab that is out of sight gives its own up, and catches up later. */
function listenForNews(hear: (news: News) => void): void {
  let source: EventSource | undefined;
  const connect = (): void => {
    source?.close();
    if (document.hidden) return;
    source = new EventSource(`/${NEWS_PATH}`);
    source.onmessage = ({ data }) => hear(JSON.parse(data));
  };
  document.addEventListener('visibilitychange', connect);
  connect();
}

function installTools(sittings: Sitting[], unclaimed: Promise<Bookmark[]>, signs: Signs): void {
  const other = findPageTools();
  // Another tool may copy the options, and a symbol goes with them.
  const mark = Symbol('sitting');
  const kinoraTools: PageTools = {
    async adjust(own) {
      const given = (await other?.adjust(own)) ?? own;
      // createGame has the words for what is wrong with these.
      if (typeof given !== 'object' || !given?.scene) return given;
      const bookmarks = await unclaimed;
      const index = bookmarks.findIndex(({ identity }) => identity === identityOf(given));
      const sitting = new Sitting(given, index < 0 ? undefined : bookmarks.splice(index, 1)[0], signs);
      sittings.push(sitting);
      return { ...sitting.adjust(), [mark]: sitting };
    },
    async adopt(game, options: GameOptions & { [mark]?: Sitting }) {
      await other?.adopt?.(game, options);
      options[mark]?.adopt(game);
    },
  };
  Object.assign(globalThis, { kinoraTools });
}

export function startClient(): void {
  const version = document.currentScript?.dataset.version;
  const signs = new Signs();
  const sittings: Sitting[] = [];
  const unclaimed = takeBookmarks().catch((): Bookmark[] => []);
  let failure: string | undefined;
  let isLeaving = false;

  async function reload(): Promise<void> {
    isLeaving = true;
    try {
      // Those that no game has claimed are kept too: the page may have thrown before it made that game.
      const others = await unclaimed;
      const bookmarks = [...sittings.flatMap((sitting) => sitting.bookmark() ?? []), ...others];
      for (const sitting of sittings) sitting.hold(true);
      await leaveBookmarks(bookmarks);
      location.reload();
    } catch (error) {
      signs.showError(`The code has changed, but this browser would not keep your input: ${messageOf(error)}`);
    }
  }

  installTools(sittings, unclaimed, signs);
  addEventListener('error', ({ error }) => error && signs.showError(failure ?? messageOf(error)));
  addEventListener('unhandledrejection', ({ reason }) => signs.showError(failure ?? messageOf(reason)));
  listenForNews((news) => {
    if (isLeaving) return;
    if (!news.failure && news.version !== version) reload();
    else if (news.failure !== failure) {
      failure = news.failure;
      signs.showError(failure ?? '');
      for (const sitting of sittings) sitting.hold(failure !== undefined);
    }
  });
}
