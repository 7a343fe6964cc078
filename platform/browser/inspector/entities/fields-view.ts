import { applyChanges } from '../../../../engine/ecs/component.js';
import type { Table } from '../../../../engine/ecs/table.js';
import type { InspectedGame } from '../inspected-game.js';
import { element, setText } from '../ui/elements.js';
import { type EditedValue, FieldControl } from './field-control.js';
import { type Item, labelOf, tablesOf } from './items.js';
import type { Selection } from './selection.js';

/** The components of what is selected, with a control for each field. */
export class FieldsView {
  readonly #heading = element('p', { class: 'subject' });
  readonly #note = element('p', { class: 'note' });
  readonly element = element('div', { class: 'fields' }, this.#heading, this.#note);
  readonly #game: InspectedGame;
  readonly #selection: Selection;
  readonly #sections = new Map<Table, { readonly section: HTMLElement; readonly controls: FieldControl[] }>();
  /** The names of the components that the user has folded away. */
  readonly #folded = new Set<string>();
  #subject: Item = 0;

  constructor(game: InspectedGame, selection: Selection) {
    this.#game = game;
    this.#selection = selection;
  }

  update(): void {
    const { world } = this.#game;
    const { subject, chosen } = this.#selection;
    const tables = subject ? tablesOf(world, subject) : [];
    // A component that stays keeps its controls, and so the focus, while others come and go.
    for (const [table, { section }] of this.#sections) {
      if (subject === this.#subject && tables.includes(table)) continue;
      this.#sections.delete(table);
      section.remove();
    }
    this.#subject = subject;
    for (const table of tables) if (!this.#sections.has(table)) this.#addSection(table, subject);
    for (const { controls } of this.#sections.values()) for (const control of controls) control.update();
    this.#heading.hidden = !subject;
    this.#note.hidden = Boolean(subject);
    if (subject) setText(this.#heading, subject < 0 ? 'Single record' : `${labelOf(world, subject).name} #${subject}`);
    else setText(this.#note, chosen ? `Entity #${chosen} has gone.` : 'Select an entity in the tree, or in the game.');
  }

  #addSection(table: Table, subject: Item): void {
    const { name, fieldNames } = table.schema;
    const controls = fieldNames.map(
      (_, index) =>
        new FieldControl(table, Math.max(0, subject), index, (value) => this.#edit(table, subject, index, value)),
    );
    const section = element('details', {}, element('summary', {}, name));
    if (controls.length > 0) section.append(element('div', { class: 'values' }, ...controls.map((one) => one.element)));
    section.open = !this.#folded.has(name);
    section.addEventListener('toggle', () => (section.open ? this.#folded.delete(name) : this.#folded.add(name)));
    this.#sections.set(table, { section, controls });
    this.element.append(section);
  }

  #edit(table: Table, subject: Item, index: number, value: EditedValue): void {
    const game = this.#game;
    const { schema } = table;
    const values = { [schema.fieldNames[index]]: value };
    if (subject !== this.#selection.subject || !tablesOf(game.world, subject).includes(table))
      throw new Error(`this ${schema.name} has gone`);
    if (game.replaying) throw new Error('a replay is playing. The world can be edited once it has ended');
    if (schema.fields[index].kind === 'entity' && value !== 0 && !game.world.isAlive(value as number))
      throw new Error(`there is no entity #${value}. Give the index of one, or 0 for none`);
    // On a copy first, since `edit` would record a bad value and only warn of it.
    applyChanges(schema, table.row(Math.max(0, subject)), values);
    game.edit({ type: 'set', component: schema.name, values, ...(subject > 0 && { entity: subject }) });
    if (!game.running) game.render();
  }
}
