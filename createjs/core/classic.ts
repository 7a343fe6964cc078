import { promote } from './inheritance.js';

type Class = new (...args: never[]) => object;

/** The object that a constructor has been called on without `new`, and that constructor. */
let adopted: object | undefined;
let adopter: Class | undefined;

/**
 * The root of every class here. Old pages call a constructor on an object that they already have, which a class refuses.
 * So this one returns that object, and the constructors above it go on to fill it in. They may do so twice, which is why
 * no class here has a `#private` member.
 */
export class Classic {
  constructor() {
    if (new.target !== adopter) return;
    adopter = undefined;
    // biome-ignore lint/correctness/noConstructorReturn: it is the only way to choose a class's `this`.
    return adopted as object;
  }
}

function construct(kind: Class, target: object, args: never[]): void {
  adopted = target;
  adopter = kind;
  try {
    new kind(...args);
  } finally {
    adopted = adopter = undefined;
  }
}

/** Pages copy methods with `for...in`, which passes over a class's. */
function showMethods(owner: object): void {
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
    if (typeof value === 'function' && name !== 'constructor') Object.defineProperty(owner, name, { enumerable: true });
  }
}

/**
 * A class as pages are given it: it can be called without `new`, and its methods are enumerable. With the name of its
 * superclass, it also has the methods that it overrides under that prefix, as `promote` gives them.
 */
export function classic<Kind extends Class>(kind: Kind, superclass?: string): Kind {
  if (kind.prototype.constructor === kind) {
    const parent = Object.getPrototypeOf(kind);
    if (parent.prototype instanceof Classic) classic(parent);
    kind.prototype.constructor = new Proxy(kind, {
      apply: (_, target, args) => construct(kind, target, args as never[]),
      // With the proxy as the new target, objects would not share the class's hidden shape.
      construct: (_, args, newTarget) =>
        Reflect.construct(kind, args, newTarget.prototype === kind.prototype ? kind : newTarget),
    });
    showMethods(kind);
    showMethods(kind.prototype);
  }
  if (superclass) promote(kind, superclass);
  return kind.prototype.constructor;
}

/** Gives a class the method `initialize`, which Animate's exports and pages from before 0.8 call in place of its constructor. */
export function withInitialize<Kind extends Class>(callable: Kind): Kind {
  callable.prototype.initialize = callable;
  return callable;
}

/** For the constructor of a class that has static members alone. */
export function refuseInstance(name: string, ending = ''): never {
  throw `${name} cannot be instantiated${ending}`;
}
