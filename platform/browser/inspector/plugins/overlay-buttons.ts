import type { InspectorOverlay } from '../../../../engine/plugins/inspector.js';
import { element, hasFocus, iconButton, setAttributes } from '../ui/elements.js';

/** Overlays with this label use the built-in button. */
const COLLIDERS = 'Colliders';

/** One toggle button for each label among the plugins' overlays. The button for colliders is always there. */
export class OverlayButtons {
  readonly colliders = iconButton('colliders', 'Show colliders', () => this.#onToggle(COLLIDERS));
  /** Holds the other buttons. */
  readonly element = element('div', { class: 'overlays', role: 'group', 'aria-label': 'Overlays' });
  readonly #buttons = new Map<string, HTMLButtonElement>([[COLLIDERS, this.colliders]]);
  readonly #onToggle: (label: string) => void;

  constructor(onToggle: (label: string) => void) {
    this.#onToggle = onToggle;
  }

  update(overlays: readonly InspectorOverlay[], enabledLabels: ReadonlySet<string>): void {
    const labels = [...new Set(overlays.map(({ label }) => label))].filter((label) => label !== COLLIDERS);
    for (const [label, button] of this.#buttons) {
      if (label === COLLIDERS || labels.includes(label)) continue;
      if (hasFocus(button)) this.colliders.focus();
      this.#buttons.delete(label);
      button.remove();
    }
    for (const [index, label] of labels.entries()) if (!this.#buttons.has(label)) this.#insert(label, index);
    for (const [label, button] of this.#buttons) setAttributes(button, { 'aria-pressed': enabledLabels.has(label) });
    this.element.hidden = labels.length === 0;
  }

  #insert(label: string, index: number): void {
    const button = element('button', { title: label }, label);
    button.addEventListener('click', () => this.#onToggle(label));
    this.#buttons.set(label, button);
    this.element.insertBefore(button, this.element.children[index] ?? null);
  }
}
