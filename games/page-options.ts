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
