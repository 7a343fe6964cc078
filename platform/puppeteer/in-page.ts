// These functions are sent to the page as text, so each can use only its parameters and the page's globals.
import type { Game } from '../browser/create-game.js';
import type { GameOptions } from '../browser/game-options.js';
import type { PageTools } from '../browser/page-tools.js';

/** The options that a test overrides in a page's games. */
export interface GameOverrides extends Pick<GameOptions, 'renderer' | 'seed' | 'replay'> {
  /** Selects a game by the name of its first scene. */
  readonly scene?: string;
}

interface TestedPage {
  game?: Game;
  kinoraTools?: PageTools;
  kinoraTest: {
    readonly games: { readonly game: Game; readonly scene: string; readonly isSelected: boolean }[];
    hasRun?: boolean;
  };
}

/** Runs before the page's own scripts, and makes every game that they create start paused and recorded. */
export function installTools(
  { scene, replay, ...overrides }: GameOverrides,
  load: (url: string) => Promise<unknown>,
): void {
  const page = window as unknown as TestedPage;
  page.kinoraTest = { games: [] };
  let otherTools = page.kinoraTools;
  let selected: GameOptions | undefined;
  const inProgress = new Set<object>();
  const tools: PageTools = {
    async adjust(original) {
      // A tool that was installed later may have wrapped these hooks, which call that tool in turn. Stop the recursion.
      if (inProgress.has(original.scene)) return original;
      inProgress.add(original.scene);
      const adjusted = await Promise.resolve(otherTools?.adjust(original) ?? original).finally(() =>
        inProgress.delete(original.scene),
      );
      const options = { ...adjusted, ...overrides, record: adjusted.record || true, autoStart: false };
      if ((selected && !selected.signal?.aborted) || original.scene.name !== scene) return options;
      selected = replay ? { ...options, replay, inputs: undefined } : options;
      return selected;
    },
    async adopt(game, options) {
      if (inProgress.has(game)) return;
      inProgress.add(game);
      await otherTools?.adopt?.(game, options);
      game.pause();
      page.kinoraTest.games.push({ game, scene: options.scene.name, isSelected: options === selected });
    },
  };
  Object.defineProperty(window, 'kinoraTools', {
    configurable: true,
    get: () => tools,
    set(laterTools: PageTools) {
      otherTools = laterTools;
    },
  });
  // Importing a module again does not run it again, but does wait for its top-level awaits.
  addEventListener('DOMContentLoaded', async () => {
    const scripts = [...document.querySelectorAll<HTMLScriptElement>('script[type=module][src]')];
    // The page itself reports a script that fails.
    await Promise.allSettled(scripts.map(({ src }) => load(src)));
    page.kinoraTest.hasRun = true;
  });
}

/**
 * Returns the game whose first scene is `scene`. Without `scene`, returns `window.game`, or else the first game once
 * the page's scripts have run.
 */
export function findGame(scene: string | undefined): Game | undefined {
  const { game, kinoraTest } = window as unknown as TestedPage;
  if (scene) return kinoraTest.games.find(({ isSelected }) => isSelected)?.game;
  if (typeof game?.step === 'function') return game;
  return kinoraTest.hasRun ? kinoraTest.games.find((entry) => entry.game.canvas.isConnected)?.game : undefined;
}

export function listScenes(): string[] {
  return (window as unknown as TestedPage).kinoraTest.games.map(({ scene }) => scene);
}
