import { promote } from './inheritance.js';

type Class = new (...args: never[]) => object;

/** The object that a constructor has been called on without `new`, and that constructor. */
let pendingThis: object | undefined;
let pendingClass: Class | undefined;

/**
 * The root of every class here. Old pages call a constructor on an object that they already have, which a class refuses.
 * So this one returns that object, and the constructors above it go on to fill it in. They may do so twice, which is why
 * no class here has a `#private` member.
 */
export class Classic {
  constructor() {
    if (new.target !== pendingClass) return;
    pendingClass = undefined;
    // biome-ignore lint/correctness/noConstructorReturn: it is the only way to choose a class's `this`.
    return pendingThis as object;
  }
}

function construct(kind: Class, target: object, args: never[]): void {
  pendingThis = target;
  pendingClass = kind;
  try {
    new kind(...args);
  } finally {
    pendingThis = pendingClass = undefined;
  }
}

/**
 * Pages copy methods with `for...in`, which passes over a class's. They also borrow the two halves of a property such as
 * `volume`, as `_getVolume` and `_setVolume`.
 */
export function exposeMembers(owner: object): void {
  for (const [name, { value, get, set }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
    if (typeof value === 'function' && name !== 'constructor') Object.defineProperty(owner, name, { enumerable: true });
    const ending = name[0].toUpperCase() + name.slice(1);
    if (get) Reflect.set(owner, `_get${ending}`, get);
    if (set) Reflect.set(owner, `_set${ending}`, set);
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
    exposeMembers(kind);
    exposeMembers(kind.prototype);
    // Animate's exports and pages from before 0.8 call it in place of the constructor. It is listed only on display
    // objects, as in 1.0, or a page that copies a dispatcher's methods into its own class would lose its own.
    Object.defineProperty(kind.prototype, 'initialize', {
      value: kind.prototype.constructor,
      writable: true,
      configurable: true,
      enumerable: 'isVisible' in kind.prototype,
    });
  }
  if (superclass) promote(kind, superclass);
  return kind.prototype.constructor;
}

/** Makes a class that is written in layers, a file each, look like one that extends `base` directly. */
export function flatten<Kind extends Class>(kind: Kind, base: Class): Kind {
  const { prototype } = kind;
  let members = {};
  for (let layer = prototype; layer !== base.prototype; layer = Object.getPrototypeOf(layer))
    members = { ...Object.getOwnPropertyDescriptors(layer), ...members };
  Object.setPrototypeOf(Object.defineProperties(prototype, members), base.prototype);
  return kind;
}

/** Gives a class a static that needs the DOM, and so is made when it is first read, unless a page has set its own. */
export function defineLazily(owner: object, name: string, make: () => unknown): void {
  let value: unknown;
  Object.defineProperty(owner, name, {
    configurable: true,
    get: () => {
      value ??= make();
      return value;
    },
    set: (given) => {
      value = given;
    },
  });
}

/** For the constructor of a class that has static members alone. */
export function throwNotInstantiable(name: string, ending = ''): never {
  throw `${name} cannot be instantiated${ending}`;
}
