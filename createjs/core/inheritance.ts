/** A class, or a function that is used as one. */
export interface Constructor {
  prototype: object;
}

/** Gives a constructor a new prototype that inherits from another's, and returns it. Call it before you add methods. */
export function extend<Subclass extends Constructor>(
  subclass: Subclass,
  superclass: Constructor,
): Subclass['prototype'] {
  subclass.prototype = Object.assign(Object.create(superclass.prototype), { constructor: subclass });
  return subclass.prototype;
}

/**
 * Adds the superclass's constructor, and each overridden method, to a subclass as `prefix_name`. Call it after you have
 * added the methods.
 */
export function promote<Subclass extends Constructor>(subclass: Subclass, prefix: string): Subclass {
  const own = subclass.prototype as Record<string, unknown>;
  const inherited = Object.getPrototypeOf(own);
  if (!inherited) return subclass;
  own[`${prefix}_constructor`] = inherited.constructor;
  for (const name in inherited) {
    if (Object.hasOwn(own, name) && typeof inherited[name] === 'function') own[`${prefix}_${name}`] = inherited[name];
  }
  return subclass;
}
