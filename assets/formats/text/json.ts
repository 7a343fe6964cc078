import { describe } from '../../../engine/describe.js';
import { lineAndColumn, MAX_NESTING, nestingError } from './source-position.js';

const [QUOTE, BACKSLASH, OPENING, CLOSING] = [0x22, 0x5c, 0x7b, 0x7d];

function checkNesting(text: string): void {
  let [depth, isQuoted] = [0, false];
  for (let offset = 0; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code === QUOTE) isQuoted = !isQuoted;
    else if (isQuoted) offset += code === BACKSLASH ? 1 : 0;
    // Square and curly brackets differ by this one bit.
    else if ((code | 0x20) === CLOSING) depth--;
    else if ((code | 0x20) === OPENING && ++depth > MAX_NESTING) throw nestingError(text, offset);
  }
}

function adviceFor(found: string, before: string): string {
  if (found === '') return '. Is the file truncated?';
  if (/^\/[/*]/.test(found)) return '. JSON has no comments';
  if (/^['‘’“”]/.test(found)) return '. JSON takes only straight double quotes';
  if (found.startsWith('\\')) return '. In a path, write / or \\\\';
  return /^[\]}]/.test(found) && before.trimEnd().endsWith(',') ? '. Remove the comma before it' : '';
}

/**
 * Finds the first syntax error by recursive descent, and throws it. JavaScript engines word the errors of `JSON.parse`
 * differently, and some give no position.
 */
function throwSyntaxError(text: string): void {
  let offset = 0;
  const consume = (token: RegExp): boolean => {
    token.lastIndex = offset;
    const isMatch = token.test(text);
    if (isMatch) offset = token.lastIndex;
    return isMatch;
  };
  const next = (token: RegExp): boolean => consume(/[ \t\r\n]*/y) && consume(token);
  const fail = (expected: string): never => {
    const found = /^.[^\r\n]*/s.exec(text.slice(offset, offset + 20))?.[0] ?? '';
    const instead = found ? `found ${describe(found)}` : 'the file ends';
    const advice = adviceFor(found, text.slice(0, offset));
    throw new SyntaxError(
      `${lineAndColumn(text, offset)}: it is not valid JSON: expected ${expected}, but ${instead}${advice}`,
    );
  };
  const string = (): boolean => {
    if (!next(/"/y)) return false;
    while (consume(/[ !#-[\]-\uffff]+|\\(["\\/bfnrt]|u[\da-fA-F]{4})/y));
    return consume(/"/y) || fail(text[offset] === '\\' ? 'an escape such as \\n' : 'a closing quote');
  };
  const members = (end: RegExp, closing: string): void => {
    if (next(end)) return;
    do {
      if (closing === '}' && !string()) fail('a name in double quotes');
      if (closing === '}' && !next(/:/y)) fail('a colon');
      value();
    } while (next(/,/y));
    if (!next(end)) fail(`a comma or ${closing}`);
  };
  const value = (): void => {
    if (next(/\{/y)) members(/\}/y, '}');
    else if (consume(/\[/y)) members(/\]/y, ']');
    else if (!string() && !consume(/true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y)) fail('a value');
  };
  value();
  if (!next(/$/y)) fail('the end of the file');
}

/** Parses strict JSON. `__proto__` is an ordinary key. Error messages are appended to "cannot load ...: ". */
export function parseJson(source: string): unknown {
  const text = source.replace(/^\uFEFF+/, '');
  if (!/\S/.test(text)) throw new SyntaxError('the file is empty');
  checkNesting(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    throwSyntaxError(text);
    throw error;
  }
}
