import { applyChanges } from '../../../../engine/ecs/component.js';
import type { Table } from '../../../../engine/ecs/table.js';
import type { InspectedGame } from '../inspected-game.js';
import { element, setText } from '../ui/elements.js';
import { type EditedValue, FieldControl } from './field-control.js';
import { displayNameOf, type Item, labelOf, tablesOf } from './items.js';
import type { Selection } from './selection.js';

/** Shows the components of the selected item, with an editor for each field. */
export class FieldsView {
  readonly #heading = element('p', { class: 'subject' });
  readonly #note = element('p', { class: 'note' });
  readonly element = element('div', { class: 'fields' }, this.#heading, this.#note);
  readonly #game: InspectedGame;
  readonly #selection: Selection;
  readonly #showError: (message: string) => void;
  readonly #sections = new Map<Table, { readonly section: HTMLElement; readonly controls: FieldControl[] }>();
  /** The names of the components that the user has collapsed. */
  readonly #collapsed = new Set<string>();
  #item: Item = 0;

  /** `showError` gets the reason why typed text was rejected, if its field is closing and cannot show the reason. */
  constructor(game: InspectedGame, selection: Selection, showError: (message: string) => void) {
    this.#game = game;
    this.#selection = selection;
    this.#showError = showError;
  }

  /** Applies typed text. A click selects another item before the field loses the focus, so `blur` would be too late. */
  finishTyping(): void {
    for (const { controls } of this.#sections.values()) this.#finishTypingIn(controls);
  }

  update(): void {
    const { world } = this.#game;
    const { item, lastSelected } = this.#selection;
    const tables = item ? tablesOf(world, item) : [];
    // A component keeps its editors, and therefore the focus, while other components are added or removed.
    for (const [table, { section, controls }] of this.#sections) {
      if (item === this.#item && tables.includes(table)) continue;
      this.#finishTypingIn(controls);
      this.#sections.delete(table);
      section.remove();
    }
    this.#item = item;
    for (const table of tables) if (!this.#sections.has(table)) this.#addSection(table, item);
    for (const { controls } of this.#sections.values()) for (const control of controls) control.update();
    this.#heading.hidden = !item;
    this.#note.hidden = Boolean(item);
    if (item) setText(this.#heading, item < 0 ? 'Singleton' : `${labelOf(world, item).name} #${item}`);
    else
      setText(
        this.#note,
        lastSelected ? `Entity #${lastSelected} has been despawned.` : 'Select an entity in the tree, or in the game.',
      );
  }

  #finishTypingIn(controls: readonly FieldControl[]): void {
    const errors = controls.map((control) => control.finishTyping()).filter(Boolean);
    if (errors.length > 0) this.#showError(errors.join('\n'));
  }

  #addSection(table: Table, item: Item): void {
    const { name, fieldNames } = table.schema;
    const controls = fieldNames.map(
      (_, index) => new FieldControl(table, Math.max(0, item), index, (value) => this.#edit(table, item, index, value)),
    );
    const section = element('details', {}, element('summary', {}, displayNameOf(name)));
    if (controls.length > 0)
      section.append(element('div', { class: 'values' }, ...controls.map((control) => control.element)));
    section.open = !this.#collapsed.has(name);
    section.addEventListener('toggle', () => (section.open ? this.#collapsed.delete(name) : this.#collapsed.add(name)));
    this.#sections.set(table, { section, controls });
    this.element.append(section);
  }

  #edit(table: Table, item: Item, index: number, value: EditedValue): void {
    const game = this.#game;
    const { schema } = table;
    const field = schema.fieldNames[index];
    if (item !== this.#selection.item || !tablesOf(game.world, item).includes(table))
      throw new Error(`this ${displayNameOf(schema.name)} has been removed`);
    if (game.replaying) throw new Error('a replay is playing. The world can be edited once it has ended');
    if (schema.fields[index].kind === 'entity' && value !== 0 && !game.world.isAlive(value as number))
      throw new Error(`there is no entity #${value}. Give the index of one, or 0 for none`);
    // The value is validated on a copy first, because `edit` would record an invalid value and only warn about it.
    applyChanges(schema, table.row(Math.max(0, item)), { [field]: value });
    const changes =
      typeof value === 'number' && !Number.isFinite(value)
        ? { values: {}, nonFinite: { [field]: String(value) as 'NaN' | 'Infinity' | '-Infinity' } }
        : { values: { [field]: value } };
    game.edit({ type: 'set', component: schema.name, ...changes, ...(item > 0 && { entity: item }) });
    if (!game.running) game.render();
  }
}
