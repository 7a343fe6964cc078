import type { Entity } from '../../../../engine/ecs/fields.js';
import type { InternalWorld } from '../../../../engine/internal-world.js';
import { element, formatCount, setAttributes, setText } from '../ui/elements.js';
import { ROW_HEIGHT } from '../ui/styles.js';
import { type Item, labelOf } from './items.js';
import type { Selection } from './selection.js';
import { TreeRows } from './tree-rows.js';

const INDENT = 12;
const MAX_INDENT_LEVELS = 10;

/** The search box and the entity tree. The tree is a virtual list: only the visible rows have elements. */
export class TreeView {
  readonly element: HTMLElement;
  readonly #world: InternalWorld;
  readonly #selection: Selection;
  readonly #onSelect: () => void;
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
  readonly #emptyNote = element('p', { class: 'note' });
  readonly #shown = new WeakMap<Element, Item>();

  constructor(world: InternalWorld, selection: Selection, onSelect: () => void) {
    this.#world = world;
    this.#selection = selection;
    this.#onSelect = onSelect;
    this.#rows = new TreeRows(world);
    const top = element('div', { class: 'search' }, this.#search, this.#count);
    this.element = element('div', { class: 'browse' }, top, this.#emptyNote, this.#list);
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
    // This uses `mousedown`, because the rows of a busy world may move before a click ends.
    this.#list.addEventListener('mousedown', (event) => this.#onPress(event.target as Element));
    this.#list.addEventListener('keydown', (event) => this.#onKey(event));
  }

  /** Selects an entity, and scrolls its row into view. */
  reveal(entity: Entity): void {
    const rows = this.#rows;
    if (!rows.items.includes(entity)) {
      this.#search.value = '';
      rows.search('');
    }
    for (let ancestor = rows.parentOf(entity); ancestor; ancestor = rows.parentOf(ancestor))
      rows.setOpen(ancestor, true);
    this.update();
    this.#goTo(rows.items.indexOf(entity));
  }

  update(): void {
    const rows = this.#rows;
    const lines = this.#lines;
    rows.update();
    const total = rows.items.length;
    setText(this.#count, rows.isSearching ? `${formatCount(total)} found` : '');
    setText(this.#emptyNote, rows.isSearching ? 'Nothing matches.' : 'The world is empty.');
    this.#emptyNote.hidden = total > 0;
    lines.style.height = `${total * ROW_HEIGHT}px`;
    const first = Math.floor(Math.max(0, this.#list.scrollTop) / ROW_HEIGHT);
    const count = Math.max(0, Math.min(total - first, Math.ceil(this.#list.clientHeight / ROW_HEIGHT) + 1));
    while (lines.childElementCount > count) lines.lastElementChild?.remove();
    while (lines.childElementCount < count) {
      const parts = ['expander', 'name', 'parts', 'index'].map((name) => element('span', { class: name }));
      lines.append(element('div', { role: 'treeitem' }, ...parts));
    }
    for (let at = 0; at < count; at++) this.#fill(lines.children[at] as HTMLElement, first + at);
    setAttributes(this.#list, { 'aria-activedescendant': lines.querySelector('[aria-selected=true]')?.id });
  }

  #fill(line: HTMLElement, row: number): void {
    const [item, depth] = [this.#rows.items[row], this.#rows.depths[row]];
    const { name, parts } = labelOf(this.#world, item);
    this.#shown.set(line, item);
    setAttributes(line, {
      id: `row${item}`,
      class: item < 0 ? 'row single' : 'row',
      'aria-level': depth + 1,
      'aria-selected': item === this.#selection.item,
      'aria-expanded': this.#rows.isOpen(item),
    });
    line.style.top = `${row * ROW_HEIGHT}px`;
    line.style.paddingLeft = `${2 + Math.min(depth, MAX_INDENT_LEVELS) * INDENT}px`;
    setText(line.children[1], name);
    setText(line.children[2], parts.join(' '));
    setText(line.children[3], item < 0 ? 'single' : `#${item}`);
  }

  #select(item: Item): void {
    this.#selection.select(item);
    this.#onSelect();
  }

  #goTo(wanted: number): void {
    const { items } = this.#rows;
    if (items.length === 0) return;
    const row = Math.max(0, Math.min(wanted, items.length - 1));
    const list = this.#list;
    list.scrollTop = Math.min(row * ROW_HEIGHT, Math.max(list.scrollTop, (row + 1) * ROW_HEIGHT - list.clientHeight));
    this.#select(items[row]);
  }

  #onPress(target: Element): void {
    const item = this.#shown.get(target.closest('.row') as Element);
    if (!item) return;
    const isOpen = this.#rows.isOpen(item);
    if (isOpen !== undefined && (target.matches('.expander') || item === this.#selection.item))
      this.#rows.setOpen(item, !isOpen);
    this.#select(item);
  }

  #onKey(event: KeyboardEvent): void {
    const rows = this.#rows;
    const { item } = this.#selection;
    const row = rows.items.indexOf(item);
    const page = Math.floor(this.#list.clientHeight / ROW_HEIGHT);
    const isOpen = row < 0 ? undefined : rows.isOpen(item);
    const parentRow = rows.items.indexOf(rows.parentOf(item));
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
    if (event.key === (isOpen ? 'ArrowLeft' : 'ArrowRight') && isOpen !== undefined) rows.setOpen(item, !isOpen);
    this.#goTo(next);
  }
}
