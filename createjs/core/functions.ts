type Method<Result> = (...args: never[]) => Result;

/** Binds a method to a scope. The arguments given here come after those of each call. */
export function proxy<Result>(
  method: Method<Result>,
  scope: unknown,
  ...extra: unknown[]
): (...args: unknown[]) => Result {
  return (...args) => Reflect.apply(method, scope, [...args, ...extra]);
}

/** Where something first is in a list, or -1. */
export function indexOf<Item>(list: ArrayLike<Item>, item: Item): number {
  return Array.prototype.indexOf.call(list, item);
}

/** Wraps a method so that each call logs a warning that names it. */
export function deprecate<Result>(
  method: Method<Result> | null | undefined,
  name: string,
): (...args: unknown[]) => Result | null | undefined {
  return function (this: unknown, ...args) {
    console.warn(`"${name}" is deprecated`);
    return method && Reflect.apply(method, this, args);
  };
}
