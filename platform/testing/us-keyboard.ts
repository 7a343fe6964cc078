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
};

/** The character that a key types while the keys in `held` are down, on the US layout that Puppeteer uses. */
export function characterOf(code: string, held: ReadonlySet<string>): string | undefined {
  const isHeld = (modifier: string): boolean => held.has(`${modifier}Left`) || held.has(`${modifier}Right`);
  if (isHeld('Meta') || (isHeld('Control') && !isHeld('Alt'))) return undefined;
  const last = code.slice(-1);
  let pair: string | undefined = SYMBOL_KEYS[code];
  if (code.startsWith('Key')) pair = last.toLowerCase() + last;
  if (code.startsWith('Digit')) pair = last + ')!@#$%^&*('[Number(last)];
  return pair?.[Number(isHeld('Shift'))];
}
