import { describe } from '../../../engine/describe.js';
import { lineAndColumn, MAX_NESTING, nestingError } from './source-position.js';

const [QUOTE, BACKSLASH, OPENING, CLOSING] = [0x22, 0x5c, 0x7b, 0x7d];

function checkNesting(text: string): void {
  let [depth, isQuoted] = [0, false];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) isQuoted = !isQuoted;
    else if (isQuoted) at += code === BACKSLASH ? 1 : 0;
    // Square and curly brackets differ by this one bit.
    else if ((code | 0x20) === CLOSING) depth--;
    else if ((code | 0x20) === OPENING && ++depth > MAX_NESTING) throw nestingError(text, at);
  }
}

function adviceFor(found: string, before: string): string {
  if (found === '') return '. Was it cut short?';
  if (/^\/[/*]/.test(found)) return '. JSON has no comments';
  if (/^['‘’“”]/.test(found)) return '. JSON takes only straight double quotes';
  if (found.startsWith('\\')) return '. In a path, write / or \\\\';
  return /^[\]}]/.test(found) && before.trimEnd().endsWith(',') ? '. Remove the comma before it' : '';
}

/** Throws at the first fault. Each engine words its own error differently, and some give no place. */
function findFault(text: string): void {
  let at = 0;
  const take = (token: RegExp): boolean => {
    token.lastIndex = at;
    const isThere = token.test(text);
    if (isThere) at = token.lastIndex;
    return isThere;
  };
  const next = (token: RegExp): boolean => take(/[ \t\r\n]*/y) && take(token);
  const fail = (wanted: string): never => {
    const found = /^.[^\r\n]*/s.exec(text.slice(at, at + 20))?.[0] ?? '';
    const instead = found ? `there is ${describe(found)}` : 'the file ends';
    const advice = adviceFor(found, text.slice(0, at));
    throw new SyntaxError(
      `${lineAndColumn(text, at)}: it is not valid JSON: ${wanted} should come, but ${instead}${advice}`,
    );
  };
  const string = (): boolean => {
    if (!next(/"/y)) return false;
    while (take(/[ !#-[\]-\uffff]+|\\(["\\/bfnrt]|u[\da-fA-F]{4})/y));
    return take(/"/y) || fail(text[at] === '\\' ? 'an escape such as \\n' : 'a closing quote');
  };
  const members = (end: RegExp, sign: string): void => {
    if (next(end)) return;
    do {
      if (sign === '}' && !string()) fail('a name in double quotes');
      if (sign === '}' && !next(/:/y)) fail('a colon');
      value();
    } while (next(/,/y));
    if (!next(end)) fail(`a comma or ${sign}`);
  };
  const value = (): void => {
    if (next(/\{/y)) members(/\}/y, '}');
    else if (take(/\[/y)) members(/\]/y, ']');
    else if (!string() && !take(/true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y)) fail('a value');
  };
  value();
  if (!next(/$/y)) fail('the end of the file');
}

/** A key such as `__proto__` is only a key. Errors finish "cannot load ...: ". */
export function parseJson(given: string): unknown {
  const text = given.replace(/^\uFEFF+/, '');
  if (!/\S/.test(text)) throw new SyntaxError('the file is empty');
  checkNesting(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    findFault(text);
    throw error;
  }
}
