// Finds the web APIs and JavaScript built-ins that a node of a TypeScript program uses, by the types of its names.
import ts from 'typescript';
import { featureAt, isFeature } from './compat-data.js';

const TYPED_ARRAY = /^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/;

const isBuiltIn = (symbol) => symbol?.declarations?.some((one) => one.getSourceFile().hasNoDefaultLib);

/** The keys under which the data may list the members of one of TypeScript's built-in types. */
function homesOf({ name, parent }) {
  const plain = name.replace(/^Readonly|Constructor$/g, '').replace(/^(Array|Map|Set)?Iterator(Object)?$/, 'Iterator');
  const namespace = parent?.name;
  if (namespace === 'Intl') return [`javascript.builtins.Intl.${plain}`];
  if (namespace === 'WebAssembly') return [`webassembly.api.${plain}`];
  if (plain === 'WebAssembly') return ['webassembly.api'];
  if (plain === 'globalThis' || plain === 'Window') return ['api.Window', 'api', 'javascript.builtins'];
  return [`api.${plain}`, `javascript.builtins.${TYPED_ARRAY.test(plain) ? 'TypedArray' : plain}`];
}

export class ApiFeatures {
  #checker;

  constructor(checker) {
    this.#checker = checker;
  }

  /** Returns the keys of the features that this node itself uses. */
  of(node) {
    if (ts.isPropertyAccessExpression(node)) return this.#member(node.expression, node.name.text);
    if (ts.isElementAccessExpression(node)) {
      const index = this.#checker.getTypeAtLocation(node.argumentExpression);
      const names = (index.isUnion() ? index.types : [index]).filter((type) => type.isStringLiteral());
      return names.flatMap(({ value }) => this.#member(node.expression, value));
    }
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      return this.#member(node.parent, (node.propertyName ?? node.name).getText());
    }
    if (ts.isIdentifier(node)) return this.#global(node);
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) return this.#call(node);
    return [];
  }

  #global(node) {
    if (node.parent.name === node || node.parent.propertyName === node) return [];
    if (!isBuiltIn(this.#checker.getSymbolAtLocation(node))) return [];
    if (node.text === 'WebAssembly') return ['webassembly.api'];
    return ['api.Window', 'api', 'javascript.builtins'].map((home) => `${home}.${node.text}`).filter(isFeature);
  }

  /** The homes of a type and of all that it extends, nearest first. */
  #homesOfType(type) {
    const apparent = this.#checker.getApparentType(type);
    if (apparent.isUnionOrIntersection()) return apparent.types.flatMap((part) => this.#homesOfType(part));
    const target = apparent.target ?? apparent;
    const { symbol } = apparent;
    const own = isBuiltIn(symbol) || symbol?.name === 'globalThis' ? homesOf(symbol) : [];
    const bases = target.isClassOrInterface() || this.#checker.isTupleType(apparent) ? target.getBaseTypes() : [];
    return [...own, ...(bases ?? []).flatMap((base) => this.#homesOfType(base))];
  }

  #member(receiver, name) {
    const type = this.#checker.getNonNullableType(this.#checker.getTypeAtLocation(receiver));
    return (type.isUnion() ? type.types : [type]).flatMap((part) => {
      // A DOM class's own type has no name, so its static members are found through its prototype.
      const prototype = part.getProperty('prototype');
      const statics = isBuiltIn(prototype) ? this.#homesOfType(this.#checker.getTypeOfSymbol(prototype)) : [];
      const keys = [
        ...statics.map((home) => `${home}.${name}_static`),
        ...this.#homesOfType(part).flatMap((home) => [
          `${home}.${name}`,
          `${home}.${name}_static`,
          `${home}.${name.replace(/^on(.+)/, '$1_event')}`,
        ]),
      ];
      return keys.find(isFeature) ?? [];
    });
  }

  /** Finds what a call names in its arguments: an event, a kind of context, an extension, options or assigned members. */
  #call(node) {
    const { expression: callee, arguments: given = [] } = node;
    const optionsOf = (argument) =>
      this.#checker
        .getNonNullableType(this.#checker.getTypeAtLocation(argument))
        .getProperties()
        .map(({ name }) => name);
    if (callee.getText() === 'Object.assign') {
      return given.slice(1).flatMap((source) => optionsOf(source).flatMap((name) => this.#member(given[0], name)));
    }
    const text = given[0] && ts.isStringLiteralLike(given[0]) ? given[0].text : undefined;
    const method = ts.isPropertyAccessExpression(callee) ? callee.name.text : '';
    const found = text && method === 'addEventListener' ? this.#member(callee.expression, `${text}_event`) : [];
    if (text && method === 'getExtension') found.push(`api.${text}`);
    for (const key of this.of(callee)) {
      const called = ts.isNewExpression(node) ? `${key}.${key.split('.').at(-1)}` : key;
      const detailed = isFeature(`${called}.${text}_context`) ? `${called}.${text}_context` : called;
      const details = Object.keys(featureAt(detailed) ?? {}).filter((name) => name.endsWith('_parameter'));
      const options = details.length > 0 ? given.flatMap(optionsOf) : [];
      const used = details.filter((name) => options.includes(/^[a-z]+_(.+)_parameter$/.exec(name)?.[1]));
      found.push(detailed, ...used.map((name) => `${detailed}.${name}`));
    }
    return found.filter(isFeature);
  }
}
