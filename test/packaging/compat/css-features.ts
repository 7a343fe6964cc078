// Finds the CSS that a node uses, in the text of a string or as a property of an element's `style`.
import ts from 'typescript';
import { featureAt, isFeature } from './compat-data.js';

const toKebabCase = (name) => name.replace(/[A-Z]/g, '-$&').toLowerCase();

/** The data lists a function either at the top of `css.types`, or under the type that it returns. */
const FUNCTION_HOMES = ['css.types', ...Object.keys(featureAt('css.types')).map((type) => `css.types.${type}`)];

/** The data lists newer units in groups. */
const UNITS = {
  'css.types.length.container_query_length_units': /\dcq(w|h|i|b|min|max)\b/,
  'css.types.length.viewport_percentage_units_dynamic': /\ddv(w|h|i|b|min|max)\b/,
  'css.types.length.viewport_percentage_units_large': /\dlv(w|h|i|b|min|max)\b/,
  'css.types.length.viewport_percentage_units_small': /\dsv(w|h|i|b|min|max)\b/,
};

const capturesOf = (text, pattern) => [...text.matchAll(pattern)].map(([, capture]) => capture);

function ofDeclaration(property, value) {
  const key = `css.properties.${property}`;
  if (!isFeature(key)) return [];
  return [
    key,
    ...capturesOf(value, /([a-z][a-z-]*)/g).map((keyword) => `${key}.${keyword}`),
    ...capturesOf(value, /([a-z-]+)\(/g).flatMap(
      (name) => FUNCTION_HOMES.map((home) => `${home}.${name}`).find(isFeature) ?? [],
    ),
    ...capturesOf(value, /\d([a-z]+)/g).map((unit) => `css.types.length.${unit}`),
    ...Object.keys(UNITS).filter((unit) => UNITS[unit].test(value)),
  ];
}

function ofText(text) {
  const preludes = capturesOf(text, /([^{};]*)\{/g).join();
  return [
    ...[...text.matchAll(/(?:^|[;{])\s*([a-z-]+)\s*:([^;{}]*)(?=[;}]|$)/g)].flatMap(([, name, value]) =>
      ofDeclaration(name, value),
    ),
    ...capturesOf(preludes, /:([a-z-]+)/g).map((name) => `css.selectors.${name}`),
    ...capturesOf(preludes, /@([a-z-]+)/g).map((name) => `css.at-rules.${name}`),
    ...(/(^|,)\s*&/.test(preludes) ? ['css.selectors.nesting'] : []),
    ...capturesOf(text, /\(([a-z-]+):/g).map((name) => `css.at-rules.media.${name}`),
  ];
}

/** The text of a string, with a zero in place of each substitution. */
function textOf(node) {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isTemplateExpression(node))
    return [node.head, ...node.templateSpans.map((span) => span.literal)].map(({ text }) => text).join('0');
  return undefined;
}

/** All the strings inside an expression, such as both branches of a condition. */
function stringsIn(node) {
  const strings = [textOf(node) ?? ''];
  node.forEachChild((child) => void strings.push(stringsIn(child)));
  return strings.join(' ');
}

export function cssFeaturesOf(node, checker) {
  const isStyle = (expression) =>
    checker.getNonNullableType(checker.getTypeAtLocation(expression)).symbol?.name === 'CSSStyleDeclaration';
  const found = ofText(textOf(node) ?? '');
  if (ts.isPropertyAccessExpression(node) && isStyle(node.expression)) {
    found.push(...ofDeclaration(toKebabCase(node.name.text), stringsIn(node.parent)));
  }
  if (ts.isCallExpression(node) && node.arguments.length > 1) {
    const { expression: callee, arguments: given } = node;
    if (callee.name?.text === 'setProperty') found.push(...ofDeclaration(textOf(given[0]), stringsIn(given[1])));
    if (callee.getText() === 'Object.assign' && isStyle(given[0])) {
      for (const { name, valueDeclaration } of given
        .slice(1)
        .flatMap((source) => checker.getTypeAtLocation(source).getProperties())) {
        found.push(...ofDeclaration(toKebabCase(name), valueDeclaration ? stringsIn(valueDeclaration) : ''));
      }
    }
  }
  return found.filter(isFeature);
}
