import { messageOf } from '../describe.js';
import { addHashInput } from '../ecs/add-hash-input.js';
import { Hasher } from '../ecs/hasher.js';
import type { Installation } from './installation.js';
import type { PluginState } from './plugin-state.js';

/** Registers a plugin's state in such a way that, while it is as `install` left it, the world's hash does not show it. */
export function addState(installation: Installation, state: PluginState): void {
  const { name } = installation.plugin;
  const index = installation.states.length;
  /** The digest of the initial state. The first `save` sets it, since that comes straight after `install`. */
  let initial: string | undefined;

  function call<Result>(method: string, action: () => Result): Result {
    try {
      return action();
    } catch (cause) {
      throw new Error(`the "${method}" of the state of the plugin "${name}" threw: ${messageOf(cause)}`, { cause });
    }
  }

  /** Lets the state write to `hasher`, and returns a digest of what it returns. */
  function digest(hasher: Hasher): string {
    const value = call('hash', () => state.hash?.(hasher));
    if (value === undefined) return '';
    const own = new Hasher();
    addHashInput(own, value, `the hash of the state of the plugin "${name}"`);
    return own.digest();
  }

  function digestInitialState(): string {
    const hasher = new Hasher();
    const result = digest(hasher);
    if (hasher.digest() === new Hasher().digest()) return result;
    throw new Error('the "hash" of its state wrote to the hasher in the initial state. Return the value instead');
  }

  installation.states.push({
    save() {
      initial ??= digestInitialState();
      return call('save', () => state.save());
    },
    load: (saved) => call('load', () => state.load(saved)),
    hash(hasher) {
      const current = digest(hasher as Hasher);
      if (current !== initial) hasher.text(`${name} ${index} ${current}`);
    },
  });
}
