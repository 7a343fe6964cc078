import type { Entity } from '../../../../engine/ecs/fields.js';
import type { InternalWorld } from '../../../../engine/internal-world.js';
import { element, formatCount, setAttributes, setText } from '../ui/elements.js';
import { ROW_HEIGHT } from '../ui/styles.js';
import { type Item, labelOf } from './items.js';
import type { Selection } from './selection.js';
import { TreeRows } from './tree-rows.js';

const INDENT = 12;
const DEEPEST_INDENT = 10;

/** The search box and the tree. Only the lines in view have elements. */
export class TreeView {
  readonly element: HTMLElement;
  readonly #world: InternalWorld;
  readonly #selection: Selection;
  readonly #onChoice: () => void;
  readonly #rows: TreeRows;
  readonly #search = element('input', {
    type: 'search',
    placeholder: 'Name, component or index',
    'aria-label': 'Search entities',
    spellcheck: 'false',
  });
  readonly #count = element('span', { class: 'count' });
  readonly #lines = element('div', { class: 'rows' });
  readonly #list = element(
    'div',
    { class: 'tree', role: 'tree', tabindex: '0', 'aria-label': 'Entities' },
    this.#lines,
  );
  readonly #nothing = element('p', { class: 'note' });
  readonly #shown = new WeakMap<Element, Item>();

  constructor(world: InternalWorld, selection: Selection, onChoice: () => void) {
    this.#world = world;
    this.#selection = selection;
    this.#onChoice = onChoice;
    this.#rows = new TreeRows(world);
    const top = element('div', { class: 'search' }, this.#search, this.#count);
    this.element = element('div', { class: 'browse' }, top, this.#nothing, this.#list);
    this.#search.addEventListener('input', () => {
      this.#rows.search(this.#search.value);
      this.#list.scrollTop = 0;
      this.update();
    });
    this.#search.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
      event.preventDefault();
      this.#list.focus();
      this.#goTo(0);
    });
    this.#list.addEventListener('scroll', () => this.update());
    // Not a click, by the end of which a busy world may have moved the line.
    this.#list.addEventListener('mousedown', (event) => this.#onPress(event.target as Element));
    this.#list.addEventListener('keydown', (event) => this.#onKey(event));
  }

  /** Chooses an entity, and brings its line into view. */
  reveal(entity: Entity): void {
    const rows = this.#rows;
    if (!rows.subjects.includes(entity)) {
      this.#search.value = '';
      rows.search('');
    }
    for (let above = rows.parentOf(entity); above; above = rows.parentOf(above)) rows.setOpen(above, true);
    this.update();
    this.#goTo(rows.subjects.indexOf(entity));
  }

  update(): void {
    const rows = this.#rows;
    const lines = this.#lines;
    rows.update();
    const total = rows.subjects.length;
    setText(this.#count, rows.isSearching ? `${formatCount(total)} found` : '');
    setText(this.#nothing, rows.isSearching ? 'Nothing matches.' : 'The world is empty.');
    this.#nothing.hidden = total > 0;
    lines.style.height = `${total * ROW_HEIGHT}px`;
    const first = Math.floor(Math.max(0, this.#list.scrollTop) / ROW_HEIGHT);
    const count = Math.max(0, Math.min(total - first, Math.ceil(this.#list.clientHeight / ROW_HEIGHT) + 1));
    while (lines.childElementCount > count) lines.lastElementChild?.remove();
    while (lines.childElementCount < count) {
      const parts = ['twist', 'name', 'parts', 'index'].map((name) => element('span', { class: name }));
      lines.append(element('div', { role: 'treeitem' }, ...parts));
    }
    for (let at = 0; at < count; at++) this.#fill(lines.children[at] as HTMLElement, first + at);
    setAttributes(this.#list, { 'aria-activedescendant': lines.querySelector('[aria-selected=true]')?.id });
  }

  #fill(line: HTMLElement, row: number): void {
    const [subject, depth] = [this.#rows.subjects[row], this.#rows.depths[row]];
    const { name, parts } = labelOf(this.#world, subject);
    this.#shown.set(line, subject);
    setAttributes(line, {
      id: `row${subject}`,
      class: subject < 0 ? 'row single' : 'row',
      'aria-level': depth + 1,
      'aria-selected': subject === this.#selection.subject,
      'aria-expanded': this.#rows.isOpen(subject),
    });
    line.style.top = `${row * ROW_HEIGHT}px`;
    line.style.paddingLeft = `${2 + Math.min(depth, DEEPEST_INDENT) * INDENT}px`;
    setText(line.children[1], name);
    setText(line.children[2], parts.join(' '));
    setText(line.children[3], subject < 0 ? 'single' : `#${subject}`);
  }

  #choose(subject: Item): void {
    this.#selection.choose(subject);
    this.#onChoice();
  }

  #goTo(wanted: number): void {
    const { subjects } = this.#rows;
    if (subjects.length === 0) return;
    const row = Math.max(0, Math.min(wanted, subjects.length - 1));
    const list = this.#list;
    list.scrollTop = Math.min(row * ROW_HEIGHT, Math.max(list.scrollTop, (row + 1) * ROW_HEIGHT - list.clientHeight));
    this.#choose(subjects[row]);
  }

  #onPress(target: Element): void {
    const subject = this.#shown.get(target.closest('.row') as Element);
    if (!subject) return;
    const isOpen = this.#rows.isOpen(subject);
    if (isOpen !== undefined && (target.matches('.twist') || subject === this.#selection.subject))
      this.#rows.setOpen(subject, !isOpen);
    this.#choose(subject);
  }

  #onKey(event: KeyboardEvent): void {
    const rows = this.#rows;
    const { subject } = this.#selection;
    const row = rows.subjects.indexOf(subject);
    const page = Math.floor(this.#list.clientHeight / ROW_HEIGHT);
    const isOpen = row < 0 ? undefined : rows.isOpen(subject);
    const parentRow = rows.subjects.indexOf(rows.parentOf(subject));
    const moves: Record<string, number | undefined> = {
      ArrowDown: row + 1,
      ArrowUp: row - 1,
      PageDown: row + page,
      PageUp: row - page,
      Home: 0,
      End: Infinity,
      ArrowRight: isOpen ? row + 1 : row,
      ArrowLeft: isOpen || parentRow < 0 ? row : parentRow,
    };
    const next = moves[event.key];
    if (next === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    if (event.key === (isOpen ? 'ArrowLeft' : 'ArrowRight') && isOpen !== undefined) rows.setOpen(subject, !isOpen);
    this.#goTo(next);
  }
}
