// A Text can hold both `text` and `runs` for two reasons: the game replaced the text with runs on purpose, or it wrote
// a text that the runs hide. The columns look the same in both cases, and an extra field to distinguish them would
// change world hashes. So deliberate replacements are remembered here. This only decides whether to warn.

/** Once an array of runs has replaced this many different texts, no more are stored and it never causes a warning. */
const MAX_REPLACED_TEXTS = 64;

const replacedTexts = new WeakMap<object, Set<unknown>>();

/** Records that a game set `runs` on a Text that already had this text. */
export function noteReplacedText(runs: object, text: unknown): void {
  if (text === '') return;
  const texts = replacedTexts.get(runs) ?? new Set();
  if (texts.size < MAX_REPLACED_TEXTS) replacedTexts.set(runs, texts.add(text));
}

/** Whether `runs` hides a text that the game probably expects to see. */
export function isTextIgnored(runs: object | null, text: unknown): boolean {
  if (!runs || text === '') return false;
  const texts = replacedTexts.get(runs);
  return !texts || (texts.size < MAX_REPLACED_TEXTS && !texts.has(text));
}
