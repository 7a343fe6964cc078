import { describe, messageOf } from '../../../../engine/describe.js';
import type { InspectorTab } from '../../../../engine/plugins/inspector.js';
import { element, setText } from '../ui/elements.js';
import type { Tab } from '../ui/tabs.js';

/** The page of a plugin's tab. It mounts the plugin's content once, and shows any error that the plugin's code throws. */
export class PluginTab implements Tab {
  readonly title: string;
  readonly #error = element('p', { class: 'error', role: 'alert' });
  readonly #content = element('div');
  readonly element = element('div', { class: 'plugin-tab', tabindex: '0' }, this.#error, this.#content);
  readonly #source: InspectorTab;
  #isMounted = false;
  #refresh: (() => void) | undefined;

  constructor(source: InspectorTab) {
    this.#source = source;
    this.title = source.title;
  }

  /** A `mount` that throws is not called again. A refresh that throws is, and its error goes when it next succeeds. */
  update(): void {
    try {
      if (!this.#isMounted) {
        this.#isMounted = true;
        const refresh = this.#source.mount(this.#content);
        if (typeof refresh === 'function') this.#refresh = refresh;
      }
      if (!this.#refresh) return;
      this.#refresh();
      setText(this.#error, '');
    } catch (error) {
      setText(this.#error, `The tab ${describe(this.title)} threw an error: ${messageOf(error)}`);
    }
  }
}
