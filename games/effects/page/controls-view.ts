import type { Control, Setting, Settings } from '../controls.js';
import type { Demo } from '../demo.js';
import { create, find } from './elements.js';

function createInput(control: Control, id: string): HTMLInputElement | HTMLSelectElement {
  if (control.type !== 'select') return create('input', { ...control, id });
  return create('select', { id }, ...control.options.map((option) => create('option', {}, option)));
}

/** Builds a labelled HTML control for each setting of a demo. */
export function buildControls({ controls }: Demo, onChange: (name: string, value: Setting) => void): void {
  const rows = Object.entries(controls).map(([name, control]) => {
    const input = createInput(control, `set-${name}`);
    input.addEventListener('input', () => {
      if (control.type === 'checkbox') onChange(name, (input as HTMLInputElement).checked);
      else onChange(name, control.type === 'range' ? Number(input.value) : input.value);
    });
    const label = create('label', { htmlFor: input.id }, name);
    // A screen reader gets the value from the slider itself.
    const readout = control.type === 'range' ? create('span', { id: `value-${name}`, ariaHidden: 'true' }) : '';
    return create('div', { className: control.type }, label, input, readout);
  });
  find('controls').replaceChildren(...rows);
}

export function showSettings(settings: Settings): void {
  for (const [name, value] of Object.entries(settings)) {
    Object.assign(find(`set-${name}`), typeof value === 'boolean' ? { checked: value } : { value });
    if (typeof value === 'number') find(`value-${name}`).textContent = String(value);
  }
}
