// These functions are sent to the page as text, so each can use only its parameters and the page's globals.
import type { Game } from '../browser/create-game.js';
import type { GameOptions } from '../browser/game-options.js';
import type { PageTools } from '../browser/page-tools.js';

/** What a test asks of a page's games. */
export interface GameOverrides extends Pick<GameOptions, 'renderer' | 'seed' | 'replay'> {
  /** The name of the first scene of the game that is wanted. */
  readonly scene?: string;
}

interface TestedPage {
  game?: Game;
  kinoraTools?: PageTools;
  kinoraTest: {
    readonly games: { readonly game: Game; readonly scene: string; readonly isWanted: boolean }[];
    hasRun?: boolean;
  };
}

/** Runs before the page's own scripts. Every game that they make is paused and recorded. */
export function installTools(
  { scene, replay, ...overrides }: GameOverrides,
  load: (address: string) => Promise<unknown>,
): void {
  const page = window as unknown as TestedPage;
  page.kinoraTest = { games: [] };
  let other = page.kinoraTools;
  let wanted: GameOptions | undefined;
  const busy = new Set<object>();
  const tools: PageTools = {
    async adjust(given) {
      // A tool that came later may have wrapped this one, which calls it in turn.
      if (busy.has(given.scene)) return given;
      busy.add(given.scene);
      const own = await Promise.resolve(other?.adjust(given) ?? given).finally(() => busy.delete(given.scene));
      const options = { ...own, ...overrides, record: own.record || true, autoStart: false };
      if (wanted || given.scene.name !== scene) return options;
      wanted = replay ? { ...options, replay, inputs: undefined } : options;
      return wanted;
    },
    async adopt(game, options) {
      if (busy.has(game)) return;
      busy.add(game);
      await other?.adopt?.(game, options);
      game.pause();
      page.kinoraTest.games.push({ game, scene: options.scene.name, isWanted: options === wanted });
    },
  };
  Object.defineProperty(window, 'kinoraTools', {
    configurable: true,
    get: () => tools,
    set(later: PageTools) {
      other = later;
    },
  });
  // Importing a module again does not run it again, but does wait for its top-level awaits.
  addEventListener('DOMContentLoaded', async () => {
    const scripts = [...document.querySelectorAll<HTMLScriptElement>('script[type=module][src]')];
    // The page reports a script's failure by itself.
    await Promise.allSettled(scripts.map(({ src }) => load(src)));
    page.kinoraTest.hasRun = true;
  });
}

/** The game that was asked for by its scene. With none, `window.game`, or else the first once the page's scripts have run. */
export function findGame(scene: string | undefined): Game | undefined {
  const { game, kinoraTest } = window as unknown as TestedPage;
  if (scene) return kinoraTest.games.find(({ isWanted }) => isWanted)?.game;
  if (typeof game?.step === 'function') return game;
  return kinoraTest.hasRun ? kinoraTest.games.find((made) => made.game.canvas.isConnected)?.game : undefined;
}

export function listScenes(): string[] {
  return (window as unknown as TestedPage).kinoraTest.games.map(({ scene }) => scene);
}
