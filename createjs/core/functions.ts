/** Binds a method to a scope. The extra arguments are appended to the arguments of each call. */
export function proxy<Result>(
  method: (...args: never[]) => Result,
  scope: unknown,
  ...extra: unknown[]
): (...args: unknown[]) => Result {
  return (...args) => Reflect.apply(method, scope, [...args, ...extra]);
}

/** Returns the index of the first occurrence of an item in a list, or -1. */
export function indexOf<Item>(list: ArrayLike<Item>, item: Item): number {
  return Array.prototype.indexOf.call(list, item);
}

/** Wraps a method so that each call logs a deprecation warning with the given name. */
export function deprecate<Result>(
  method: ((...args: never[]) => Result) | null | undefined,
  name: string,
): (...args: unknown[]) => Result | null | undefined {
  return function (this: unknown, ...args) {
    console.warn(`"${name}" is deprecated`);
    return method && Reflect.apply(method, this, args);
  };
}
