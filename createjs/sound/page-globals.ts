// howler sets globals when it loads, and registers itself with RequireJS. This module runs just before howler does.

type Scope = Record<string, unknown> & { global?: Scope; define?: { amd?: unknown } };

const page = globalThis as unknown as Scope;
const scope = page.global ?? page;
const before = ['Howl', 'Howler', 'HowlerGlobal', 'Sound'].map(
  (name) => [name, Object.hasOwn(scope, name), scope[name]] as const,
);
const { define } = page;
const amd = define?.amd;
if (amd) define.amd = undefined;

/** Restores the page's globals to their values from before howler loaded. */
export function restoreGlobals(): void {
  if (amd) define.amd = amd;
  for (const [name, wasThere, value] of before) {
    if (wasThere) scope[name] = value;
    else delete scope[name];
  }
}
