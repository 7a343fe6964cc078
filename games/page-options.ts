import type { GameOptions } from 'kinora';

/**
 * Reads `?renderer=`, `?seed=`, `?paused` and `?inspect` from the page's URL. With no seed, each visit gets a new one.
 */
export function pageOptions(): Pick<GameOptions, 'renderer' | 'seed' | 'autoStart' | 'inspect'> {
  const query = new URLSearchParams(location.search);
  return {
    renderer: (query.get('renderer') || 'auto') as GameOptions['renderer'],
    seed: Number(query.get('seed') || Date.now()),
    autoStart: !query.has('paused'),
    inspect: query.has('inspect'),
  };
}

/** Shows the player why a game could not start, and rethrows the error. */
export function showFailure(error: Error): never {
  const notice = Object.assign(document.createElement('p'), { role: 'alert', textContent: error.message });
  notice.style.cssText =
    'position:fixed;inset:40% 10% auto;padding:1em;background:#fee;color:#800;font:16px sans-serif';
  document.body.append(notice);
  throw error;
}
