import type { Interrupt } from '../sound.js';

/**
 * Voice stealing: chooses the voice to stop so that a new one can play. `voices` must be sorted oldest first. In a tie,
 * the oldest is chosen. Returns undefined if the rule allows no stealing.
 */
export function chooseVoiceToSteal<Voice>(
  voices: readonly Voice[],
  rule: Interrupt,
  progressOf: (voice: Voice) => number,
): Voice | undefined {
  if (rule === 'none' || voices.length === 0) return undefined;
  const direction = rule === 'late' ? 1 : rule === 'early' ? -1 : 0;
  return voices.reduce((chosen, voice) => (direction * (progressOf(voice) - progressOf(chosen)) > 0 ? voice : chosen));
}
