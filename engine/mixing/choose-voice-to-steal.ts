import type { Interrupt } from '../sound.js';

/** Which of a sound's voices, given oldest first, makes way for a new one. The oldest wins a tie. */
export function chooseVoiceToSteal<Voice>(
  voices: readonly Voice[],
  rule: Interrupt,
  progressOf: (voice: Voice) => number,
): Voice | undefined {
  if (rule === 'none' || voices.length === 0) return undefined;
  const direction = rule === 'late' ? 1 : rule === 'early' ? -1 : 0;
  return voices.reduce((chosen, voice) => (direction * (progressOf(voice) - progressOf(chosen)) > 0 ? voice : chosen));
}
