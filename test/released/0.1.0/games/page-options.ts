import type { GameOptions } from 'kinora';

/** What a game's address asks for by `?renderer=`, `?seed=`, `?paused` and `?inspect`. With no seed, each visit gets its own. */
export function pageOptions(): Pick<GameOptions, 'renderer' | 'seed' | 'autoStart' | 'inspect'> {
  const query = new URLSearchParams(location.search);
  return {
    renderer: (query.get('renderer') || 'auto') as GameOptions['renderer'],
    seed: Number(query.get('seed') || Date.now()),
    autoStart: !query.has('paused'),
    inspect: query.has('inspect'),
  };
}

/** Puts the reason that a game could not start where its player will see it, and throws it on. */
export function showFailure(error: Error): never {
  const notice = Object.assign(document.createElement('p'), { role: 'alert', textContent: error.message });
  notice.style.cssText =
    'position:fixed;inset:40% 10% auto;padding:1em;background:#fee;color:#800;font:16px sans-serif';
  document.body.append(notice);
  throw error;
}
