type Scope = Record<string, unknown> & { global?: Scope; define?: { amd?: unknown } };

const HOWLER_GLOBALS = ['Howl', 'Howler', 'HowlerGlobal', 'Sound'];

/**
 * When howler loads, it sets four globals and registers itself with RequireJS. Call this just before howler loads, and
 * call the result just after, to leave the page as it was.
 */
export function shieldGlobals(): () => void {
  const page = globalThis as unknown as Scope;
  const scope = page.global ?? page;
  const before = HOWLER_GLOBALS.map((name) => [name, Object.getOwnPropertyDescriptor(scope, name)] as const);
  // howler writes to `global` if there is one, so a temporary `global` protects even a read-only property of the page.
  // The properties are still restored afterwards, because a bundler may have replaced that name with `window`.
  const hasGlobal = 'global' in page;
  if (!hasGlobal) page.global = {};
  const { define } = page;
  const amd = define?.amd;
  if (amd) define.amd = undefined;
  return () => {
    if (amd) define.amd = amd;
    if (!hasGlobal) delete page.global;
    for (const [name, descriptor] of before) {
      if (descriptor) Object.defineProperty(scope, name, descriptor);
      else delete scope[name];
    }
  };
}
