import type { Game } from 'kinora';

/**
 * Connects a page's radio buttons named "renderer" to the game. Returns a function that sets them to the renderer that
 * is drawing, unless the choice is left to the game.
 */
export function connectSwitch(game: Game, renderer: string): () => void {
  const choices = [...document.querySelectorAll<HTMLInputElement>('[name=renderer]')];
  let pendingChanges = 0;
  for (const choice of choices) {
    choice.checked = choice.value === renderer;
    choice.addEventListener('change', () => {
      pendingChanges++;
      game.setRenderer(choice.value as 'auto').finally(() => pendingChanges--);
    });
  }
  return () => {
    if (pendingChanges > 0 || choices.some(({ value, checked }) => checked && value === 'auto')) return;
    for (const choice of choices) choice.checked = choice.value === game.stats.renderer;
  };
}
