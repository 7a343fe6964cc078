// This module is loaded only by a game that has the `inspect` option.
import type { PageHost } from '../page-host.js';
import type { Fit } from '../screen/mount.js';
import type { InspectedGame } from './inspected-game.js';
import { Panel } from './panel.js';
import { Dock } from './ui/dock.js';

/** Adds a panel for a game to the page's dock. The panel is removed when the game is destroyed. */
export function openInspector(game: InspectedGame, host: PageHost, fit: Fit): void {
  if (host.closed.aborted) return;
  const { root } = host.mount;
  const panel = new Panel(game, host.screen, root);
  game.onFailure = (error) => panel.showFailure(error);
  const remove = Dock.ofPage().add({
    root,
    isFitted: fit !== 'none',
    label: root.getAttribute('aria-label') ?? '',
    panel: panel.element,
    layer: panel.layer,
    setVisible: (isVisible) => panel.setVisible(isVisible),
  });
  host.closed.addEventListener('abort', remove);
}
