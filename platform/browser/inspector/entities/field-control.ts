import { messageOf } from '../../../../engine/describe.js';
import type { Table } from '../../../../engine/ecs/table.js';
import { element, setAttributes, setText } from '../ui/elements.js';
import { choicesOf, formatValue, parseValue } from './field-text.js';
import { displayNameOf } from './items.js';

export type EditedValue = number | string | boolean;

/** The editor of one field. It shows the live value, except while it holds text that the user has typed. */
export class FieldControl {
  readonly element: HTMLElement;
  readonly #read: () => unknown;
  readonly #write: (value: EditedValue) => void;
  readonly #error = element('span', { class: 'field-error', role: 'alert' });
  readonly #control = element('span', { class: 'control' });
  readonly #title: string;
  readonly #show: (value: unknown) => void;
  #input: HTMLElement | undefined;
  #readTyped: (() => EditedValue) | undefined;
  #isTyping = false;

  /** `write` throws an error to reject a value. */
  constructor(table: Table, row: number, index: number, write: (value: EditedValue) => void) {
    const { fields, fieldNames, name } = table.schema;
    const { kind } = fields[index];
    const choices = choicesOf(fields[index]);
    this.#read = () => table.read(row, index);
    this.#write = write;
    this.#title = `${displayNameOf(name)}.${fieldNames[index]}`;
    if (kind === 'ref') this.#show = this.#addObject();
    else if (kind === 'bool') this.#show = this.#addCheckbox();
    else this.#show = choices ? this.#addMenu(choices) : this.#addText(kind);
    const label = element('label', { title: `${fieldNames[index]} (${kind})` }, fieldNames[index]);
    label.addEventListener('click', () => (kind === 'bool' ? this.#input?.click() : this.#input?.focus()));
    const size = fieldNames[index].length > 9 ? 'long' : ['ref', 'string', 'color'].includes(kind) ? 'wide' : '';
    this.element = element('div', { class: `field ${size}` }, label, this.#control, this.#error);
  }

  update(): void {
    if (!this.#isTyping) this.#show(this.#read());
  }

  /** Applies the typed text, if there is any, because the field is about to close. Returns why that failed, or ''. */
  finishTyping(): string {
    if (!this.#isTyping || !this.#readTyped) return '';
    this.#commit(this.#readTyped);
    const isRejected = this.#isTyping;
    this.#isTyping = false;
    return isRejected ? `The edit of ${this.#title} was not applied: ${this.#error.textContent}` : '';
  }

  #add<Input extends HTMLElement>(input: Input): Input {
    setAttributes(input, { 'aria-label': this.#input ? `${this.#title}, picker` : this.#title });
    this.#input ??= input;
    this.#control.append(input);
    return input;
  }

  #commit(getValue: () => EditedValue): void {
    try {
      this.#write(getValue());
      this.#finishEdit('');
    } catch (error) {
      this.#finishEdit(messageOf(error));
    }
  }

  /** Shows an error, or clears it if the message is empty. Rejected text stays in its box, so that the user can correct it. */
  #finishEdit(message: string): void {
    this.#isTyping &&= message !== '';
    setText(this.#error, message);
    if (this.#input) setAttributes(this.#input, { 'aria-invalid': message ? true : undefined });
    this.update();
  }

  #addObject(): (value: unknown) => void {
    const text = element('span', { class: 'object' });
    this.#control.append(text);
    return (value) => setText(text, formatValue('ref', value));
  }

  #addCheckbox(): (value: unknown) => void {
    const box = this.#add(element('input', { type: 'checkbox' }));
    box.addEventListener('change', () => this.#commit(() => box.checked));
    return (value) => {
      box.checked = value === true;
    };
  }

  #addMenu(choices: readonly string[]): (value: unknown) => void {
    const menu = this.#add(element('select', {}, ...choices.map((value) => element('option', { value }, value))));
    menu.addEventListener('change', () => this.#commit(() => menu.value));
    return (value) => {
      if (menu.value !== value) menu.value = String(value);
    };
  }

  #addText(kind: Parameters<typeof parseValue>[0]): (value: unknown) => void {
    const box = this.#add(element('input', { type: 'text', spellcheck: 'false', autocapitalize: 'off' }));
    const swatch = kind === 'color' ? this.#add(element('input', { type: 'color' })) : undefined;
    // A single-line input would drop line breaks.
    const encode = (text: string): string => text.replaceAll('\n', '↵');
    const typed = (): number | string => parseValue(kind, box.value.replaceAll('↵', '\n'), this.#title);
    this.#readTyped = typed;
    const commitTyped = (): void => {
      if (this.#isTyping) this.#commit(typed);
    };
    box.addEventListener('input', () => {
      this.#isTyping = true;
    });
    box.addEventListener('blur', commitTyped);
    box.addEventListener('keydown', (event) => {
      const sign = Number(event.key === 'ArrowUp') - Number(event.key === 'ArrowDown');
      if (event.key === 'Enter' && !event.isComposing) commitTyped();
      else if (event.key === 'Escape') this.#finishEdit('');
      else if (sign && kind !== 'string' && kind !== 'color') {
        event.preventDefault();
        const change = sign * (event.shiftKey ? 10 : event.altKey ? 0.1 : 1);
        this.#commit(() => Number((Number(typed()) + change).toPrecision(15)));
      }
    });
    swatch?.addEventListener('change', () => this.#commit(() => swatch.value + box.value.slice(7, 9)));
    let shown = '';
    return (value) => {
      const text = encode(formatValue(kind, value));
      if (swatch && text !== shown) swatch.value = text.slice(0, 7);
      shown = text;
      if (box.value === text) return;
      // The text is selected again after it changes. Otherwise typing would append to a changing value instead of replacing it.
      const isAllSelected = box.selectionStart === 0 && box.selectionEnd === box.value.length;
      box.value = text;
      if (isAllSelected && box.matches(':focus')) box.select();
    };
  }
}
