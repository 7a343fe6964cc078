// Cuts a demo's code out of the source, so that the code on the page is always the code that runs.
import type { Setting, Settings } from '../controls.js';

const METHOD = /^ {2}(show|animate|update)\(.*\{\n([\s\S]*?)\n {2}\},$/gm;
const DECLARATION = /^(?:const|function) (\w+)[\s\S]*?(?=\n\n)/gm;

const literalOf = (value: Setting): string => (typeof value === 'string' ? `'${value}'` : String(value));

const asSystem = (body: string): string =>
  `\n// In every step:\nfunction update(world, seconds) {\n${body.replace(/^ {2}/gm, '')}\n}`;

/** Returns the bodies of a demo's methods, after the declarations of its file that they use. */
function cutOut(source: string, title: string, isAnimated: boolean): string {
  const start = source.indexOf(`\n  title: '${title}',`);
  const bodies = [...source.slice(start, source.indexOf('\n});', start)).matchAll(METHOD)]
    .filter(([, name]) => name !== 'animate' || isAnimated)
    .map(([, name, body]) => (name === 'update' ? asSystem(body) : body.replace(/^ {4}/gm, '')))
    .join('\n');
  const declarations = [...source.slice(source.lastIndexOf('\nimport ', start), start).matchAll(DECLARATION)]
    .filter(([, name]) => new RegExp(`\\b${name}\\b`).test(bodies))
    .map(([text]) => text);
  return [...declarations, bodies].join('\n\n');
}

/** Returns a demo's code, with the values of its controls in place of the variables. */
export function snippetOf(source: string, title: string, { target, animate, ...values }: Settings): string {
  const fields = Object.entries(values).map(([name, value]) => `${name}: ${literalOf(value)}`);
  return cutOut(source, title, animate === true)
    .replace(/\btarget\b(?!:)/g, (word) => String(target ?? word))
    .replace(/\[values\.(\w+)\]/g, (_, name) => `.${values[name]}`)
    .replace(/\$\{values\.(\w+)\}/g, (_, name) => String(values[name]))
    .replace(/\bvalues\.(\w+)/g, (_, name) => literalOf(values[name]))
    .replace(/^if \((true|false)\) /gm, (_, condition) => (condition === 'true' ? '' : '// '))
    .replaceAll('...values', fields.join(', '))
    .replaceAll('(values)', `({ ${fields.join(', ')} })`);
}
