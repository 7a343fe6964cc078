import { promote } from './inheritance.js';

type Class = new (...args: never[]) => object;

/** The existing object that a constructor was called on without `new`, and the class that was called. */
let pendingThis: object | undefined;
let pendingClass: Class | undefined;

/**
 * The base of every class in the drop-in. Old pages call a constructor on an existing object, which ES classes forbid.
 * So this constructor returns that object, and the subclass constructors then initialise it. That may happen twice to
 * one object, so no subclass can have a `#private` member.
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
 * Makes methods enumerable, because pages copy them with `for...in`. Also exposes the getter and setter of a property
 * such as `volume` as `_getVolume` and `_setVolume`, which pages call.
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
 * Wraps a class for export, so that it can be called without `new` and its methods are enumerable. If the superclass's
 * name is given, overridden methods are also available under that prefix, as with `promote`.
 */
export function classic<Kind extends Class>(kind: Kind, superclass?: string): Kind {
  if (kind.prototype.constructor === kind) {
    const parent = Object.getPrototypeOf(kind);
    if (parent.prototype instanceof Classic) classic(parent);
    kind.prototype.constructor = new Proxy(kind, {
      apply: (_, target, args) => construct(kind, target, args as never[]),
      // With the proxy as `new.target`, instances would not share one hidden class in V8.
      construct: (_, args, newTarget) =>
        Reflect.construct(kind, args, newTarget.prototype === kind.prototype ? kind : newTarget),
    });
    exposeMembers(kind);
    exposeMembers(kind.prototype);
    // Animate's exports and pages from before 0.8 call `initialize` instead of the constructor. As in 1.0 it is
    // enumerable only on display objects. Otherwise a page that copies a dispatcher's methods would overwrite its own
    // `initialize`.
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

/**
 * Merges a class that is split into a chain of subclasses, one per file, so that it appears to extend `base` directly.
 */
export function flatten<Kind extends Class>(kind: Kind, base: Class): Kind {
  const { prototype } = kind;
  let members = {};
  for (let layer = prototype; layer !== base.prototype; layer = Object.getPrototypeOf(layer))
    members = { ...Object.getOwnPropertyDescriptors(layer), ...members };
  Object.setPrototypeOf(Object.defineProperties(prototype, members), base.prototype);
  return kind;
}

/** Defines a static member that needs the DOM. It is created on first read, unless the page has assigned its own. */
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

/** Throws the original's error for constructing a class that has only static members. */
export function throwNotInstantiable(name: string, ending = ''): never {
  throw `${name} cannot be instantiated${ending}`;
}
