/** Each key's character without Shift and with it. */
const SYMBOL_KEYS: Readonly<Record<string, string>> = {
  Space: '  ',
  Backquote: '`~',
  Minus: '-_',
  Equal: '=+',
  BracketLeft: '[{',
  BracketRight: ']}',
  Backslash: '\\|',
  Semicolon: ';:',
  Quote: `'"`,
  Comma: ',<',
  Period: '.>',
  Slash: '/?',
  NumpadAdd: '++',
  NumpadSubtract: '--',
  NumpadMultiply: '**',
  NumpadDivide: '//',
  NumpadEqual: '==',
};

/** The character that a key types while the keys in `held` are down, on the US layout that Puppeteer uses. */
export function characterOf(code: string, held: ReadonlySet<string>): string | undefined {
  const isHeld = (modifier: string): boolean => held.has(`${modifier}Left`) || held.has(`${modifier}Right`);
  if (isHeld('Meta') || (isHeld('Control') && !isHeld('Alt'))) return undefined;
  const last = code.slice(-1);
  // Num Lock is off, so the number pad types a digit or a point only with Shift.
  if (/^Numpad\d$/.test(code)) return isHeld('Shift') ? last : undefined;
  if (code === 'NumpadDecimal') return isHeld('Shift') ? '.' : undefined;
  let pair: string | undefined = SYMBOL_KEYS[code];
  if (code.startsWith('Key')) pair = last.toLowerCase() + last;
  if (code.startsWith('Digit')) pair = last + ')!@#$%^&*('[Number(last)];
  return pair?.[Number(isHeld('Shift'))];
}
