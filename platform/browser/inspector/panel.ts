import { messageOf } from '../../../engine/describe.js';
import type { Size } from '../screen/mount.js';
import { FieldsView } from './entities/fields-view.js';
import { Selection } from './entities/selection.js';
import { TreeView } from './entities/tree-view.js';
import type { Attempt, InspectedGame } from './inspected-game.js';
import { OutlineLayer } from './outlines/outline-layer.js';
import { MAX_OUTLINES } from './outlines/outline-path.js';
import { PerformanceView } from './time/performance-view.js';
import { PlaybackControls } from './time/playback-controls.js';
import { Rewinder } from './time/rewinder.js';
import { saveRecording } from './time/save-recording.js';
import { element, formatCount, iconButton, setAttributes, setText } from './ui/elements.js';
import { Tabs } from './ui/tabs.js';

/** Numbers that change faster than this cannot be read. */
const REFRESH_MILLISECONDS = 125;
const MODES = [
  ['pick', 'Select in the game'],
  ['bounds', 'Show bounds'],
  ['colliders', 'Show colliders'],
] as const;

/** All that is shown of one game. While it is hidden, only the rewind buffer does any work. */
export class Panel {
  readonly element: HTMLElement;
  readonly layer: HTMLElement;
  readonly #status = element('p', { class: 'status', role: 'status' });
  readonly #transport: PlaybackControls;
  readonly #tabs: Tabs;
  readonly #tree: TreeView;
  readonly #fields: FieldsView;
  readonly #performance: PerformanceView;
  readonly #outlines: OutlineLayer;
  readonly #switches: HTMLButtonElement[];
  #message = { text: '', isBad: false };
  #request = 0;
  #refreshedAt = 0;

  /** `root` is the game's own element. */
  constructor(game: InspectedGame, screen: { readonly size: Size }, root: HTMLElement) {
    const selection = new Selection(game.world);
    const rewinder = new Rewinder(game);
    this.#transport = new PlaybackControls(game, rewinder, root, this.#attempt);
    this.#tree = new TreeView(game.world, selection, () => this.#refresh());
    this.#fields = new FieldsView(game, selection, rewinder);
    this.#performance = new PerformanceView(game, rewinder);
    this.#outlines = new OutlineLayer(game, screen, selection, (entity) => {
      selection.choose(entity);
      this.#tabs.choose(0);
      if (entity) this.#tree.reveal(entity);
    });
    const entities = element('div', { class: 'entities' }, this.#tree.element, this.#fields.element);
    this.#tabs = new Tabs({ Entities: entities, Performance: this.#performance.element }, () => this.#refresh());
    const { modes } = this.#outlines;
    this.#switches = MODES.map(([mode, label]) => iconButton(mode, label, () => this.#setMode(mode, !modes[mode])));
    const save = iconButton('save', 'Save the recording', () =>
      this.#attempt(() => {
        this.#message.text = `Saved ${saveRecording(game)}`;
      }),
    );
    const tools = element('div', { class: 'bar' }, this.#tabs.element, ...this.#switches, save);
    const parts = [this.#transport.element, tools, entities, this.#performance.element, this.#status];
    this.element = element('div', { class: 'panel' }, ...parts);
    this.layer = this.#outlines.element;
    this.element.addEventListener('keydown', ({ key }) => key === 'Escape' && this.#setMode('pick', false));
    // So that the focus stays in the panel, where Escape is heard.
    this.layer.addEventListener('mousedown', (event) => event.preventDefault());
    // As the game draws, or else outlines would trail it by a frame.
    game.on('frame', () => this.#drawOutlines());
  }

  setVisible(isVisible: boolean): void {
    this.element.hidden = !isVisible;
    cancelAnimationFrame(this.#request);
    if (isVisible) {
      this.#request = requestAnimationFrame(this.#onFrame);
      this.#refresh();
    } else {
      this.layer.hidden = true;
      this.#performance.setVisible(false);
    }
  }

  #setMode(mode: (typeof MODES)[number][0], isOn: boolean): void {
    this.#attempt(() => {
      this.#outlines.modes[mode] = isOn;
      this.#outlines.outdate();
    });
  }

  readonly #attempt: Attempt = (action) => {
    this.#message = { text: '', isBad: false };
    try {
      action();
    } catch (error) {
      this.#message = { text: messageOf(error), isBad: true };
    }
    this.#refresh();
  };

  readonly #onFrame = (now: number): void => {
    this.#request = requestAnimationFrame(this.#onFrame);
    this.#drawOutlines();
    if (now - this.#refreshedAt < REFRESH_MILLISECONDS) return;
    this.#refreshedAt = now;
    this.#refresh();
  };

  /** It measures what the game has made, and a fault there must not be taken for a fault of the game's frame. */
  #drawOutlines(): void {
    try {
      if (!this.element.hidden) this.#outlines.update();
    } catch (error) {
      this.#message = { text: `Outlines cannot be drawn: ${messageOf(error)}`, isBad: true };
    }
  }

  #refresh(): void {
    if (this.element.hidden) return;
    const isTiming = !this.#performance.element.hidden;
    const { modes, isPartial } = this.#outlines;
    this.#transport.update();
    this.#performance.setVisible(isTiming);
    for (const view of isTiming ? [this.#performance] : [this.#tree, this.#fields]) view.update();
    this.#drawOutlines();
    for (const [index, [mode]] of MODES.entries())
      setAttributes(this.#switches[index], { 'aria-pressed': modes[mode] });
    const notes = [
      this.#message.text,
      modes.pick && 'Click the game. Click again for what is behind.',
      isPartial && !this.layer.hidden && `Only ${formatCount(MAX_OUTLINES)} outlines of a kind are drawn.`,
    ];
    setText(this.#status, notes.find(Boolean) || '');
    this.#status.classList.toggle('bad', this.#message.isBad);
  }
}
