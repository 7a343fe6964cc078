// The dev server's client. It runs in the page, before the page's own scripts.
import { messageOf } from '../../../engine/describe.js';
import type { GameOptions } from '../../../platform/browser/game-options.js';
import { findPageTools, type PageTools } from '../../../platform/browser/page-tools.js';
import { type BuildStatus, STATUS_PATH } from '../build-status.js';
import { DevOverlay } from './dev-overlay.js';
import { DevSession, identityOf } from './dev-session.js';
import { type ResumeState, saveResumeStates, takeResumeStates } from './resume-state.js';

/** Browsers allow six connections to a server, so a hidden tab disconnects, and reconnects when it is shown. */
function listenForBuildStatus(onStatus: (status: BuildStatus) => void): void {
  let source: EventSource | undefined;
  const connect = (): void => {
    source?.close();
    if (document.hidden) return;
    source = new EventSource(`/${STATUS_PATH}`);
    source.onmessage = ({ data }) => onStatus(JSON.parse(data));
  };
  document.addEventListener('visibilitychange', connect);
  connect();
}

function installTools(sessions: DevSession[], unclaimed: Promise<ResumeState[]>, overlay: DevOverlay): void {
  const other = findPageTools();
  // Another tool may copy the options object, and a symbol key survives the copy.
  const sessionKey = Symbol('session');
  const kinoraTools: PageTools = {
    async adjust(own) {
      const given = (await other?.adjust(own)) ?? own;
      // Invalid options are passed on, so that createGame reports the error.
      if (typeof given !== 'object' || !given?.scene) return given;
      const states = await unclaimed;
      const index = states.findIndex(({ identity }) => identity === identityOf(given));
      const session = new DevSession(given, index < 0 ? undefined : states.splice(index, 1)[0], overlay);
      sessions.push(session);
      return { ...session.adjust(), [sessionKey]: session };
    },
    async adopt(game, options: GameOptions & { [sessionKey]?: DevSession }) {
      await other?.adopt?.(game, options);
      options[sessionKey]?.adopt(game);
    },
  };
  Object.assign(globalThis, { kinoraTools });
}

export function startClient(): void {
  const version = document.currentScript?.dataset.version;
  const overlay = new DevOverlay();
  const sessions: DevSession[] = [];
  const unclaimed = takeResumeStates().catch((): ResumeState[] => []);
  let failure: string | undefined;
  let isReloading = false;

  async function reload(): Promise<void> {
    isReloading = true;
    try {
      // Keep the states that no game has claimed too, since the page may have thrown before it created that game.
      const others = await unclaimed;
      const states = [...sessions.flatMap((session) => session.resumeState() ?? []), ...others];
      for (const session of sessions) session.setSuspended(true);
      await saveResumeStates(states);
      location.reload();
    } catch (error) {
      overlay.showError(`The code has changed, but the browser could not store your input: ${messageOf(error)}`);
    }
  }

  installTools(sessions, unclaimed, overlay);
  addEventListener('error', ({ error }) => error && overlay.showError(failure ?? messageOf(error)));
  addEventListener('unhandledrejection', ({ reason }) => overlay.showError(failure ?? messageOf(reason)));
  listenForBuildStatus((status) => {
    if (isReloading) return;
    if (!status.failure && status.version !== version) reload();
    else if (status.failure !== failure) {
      failure = status.failure;
      overlay.showError(failure ?? '');
      for (const session of sessions) session.setSuspended(failure !== undefined);
    }
  });
}
