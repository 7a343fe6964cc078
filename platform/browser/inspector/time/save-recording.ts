import type { InspectedGame } from '../inspected-game.js';
import { element } from '../ui/elements.js';

/** A browser may not have begun to read the address when the click returns. */
const ADDRESS_MILLISECONDS = 60_000;

/** Downloads the game's recording up to its present tick, and returns the file's name. */
export function saveRecording(game: InspectedGame): string {
  const recording = game.recording();
  const download = `${recording.scene.replace(/[^\p{L}\p{N}]+/gu, '-') || 'game'}-${recording.ticks}.recording.json`;
  const href = URL.createObjectURL(new Blob([JSON.stringify(recording)], { type: 'application/json' }));
  element('a', { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), ADDRESS_MILLISECONDS);
  return download;
}
