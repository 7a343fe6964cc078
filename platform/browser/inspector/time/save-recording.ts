import type { InspectedGame } from '../inspected-game.js';
import { element } from '../ui/elements.js';

/** How long the object URL is kept. A browser may not have started to read it when the click returns. */
const URL_LIFETIME_MILLISECONDS = 60_000;

/** Downloads the game's recording up to its present tick, and returns the file's name. */
export function saveRecording(game: InspectedGame): string {
  const recording = game.recording();
  const download = `${recording.scene.replace(/[^\p{L}\p{N}]+/gu, '-') || 'game'}-${recording.ticks}.recording.json`;
  const href = URL.createObjectURL(new Blob([JSON.stringify(recording)], { type: 'application/json' }));
  element('a', { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFETIME_MILLISECONDS);
  return download;
}
