import { messageOf } from '../../../engine/describe.js';
import type { InternalWorld } from '../../../engine/internal-world.js';
import type { InspectorTab } from '../../../engine/plugins/inspector.js';
import type { Size } from '../screen/mount.js';
import { FieldsView } from './entities/fields-view.js';
import { Selection } from './entities/selection.js';
import { TreeView } from './entities/tree-view.js';
import type { InspectedGame, RunAction } from './inspected-game.js';
import { OutlineLayer } from './outlines/outline-layer.js';
import { MAX_OUTLINES } from './outlines/outline-path.js';
import { OverlayButtons } from './plugins/overlay-buttons.js';
import { PluginTab } from './plugins/plugin-tab.js';
import { PerformanceView } from './time/performance-view.js';
import { PlaybackControls } from './time/playback-controls.js';
import { Rewinder } from './time/rewinder.js';
import { saveRecording } from './time/save-recording.js';
import { element, formatCount, iconButton, setAttributes, setText } from './ui/elements.js';
import { type Tab, Tabs } from './ui/tabs.js';

/** The time between refreshes. Numbers that change faster than this cannot be read. */
const REFRESH_MILLISECONDS = 125;
const MODES = [
  ['pick', 'Select in the game'],
  ['bounds', 'Show bounds'],
] as const;

/** The inspector's user interface for one game. While the panel is hidden, only the rewind buffer does any work. */
export class Panel {
  readonly element: HTMLElement;
  /** The canvas on top of the game. */
  readonly layer: HTMLElement;
  readonly #game: InspectedGame;
  readonly #world: InternalWorld;
  readonly #status = element('p', { class: 'status', role: 'status' });
  readonly #playback: PlaybackControls;
  readonly #tabs: Tabs;
  readonly #entities: Tab;
  readonly #performance: PerformanceView;
  /** A tab stays here while its plugin is stopped, so rewinding across the plugin's start does not mount it again. */
  readonly #pluginTabs = new Map<InspectorTab, PluginTab>();
  readonly #outlines: OutlineLayer;
  readonly #modeButtons: HTMLButtonElement[];
  readonly #overlayButtons = new OverlayButtons((label) => this.#toggleOverlay(label));
  #listedTabs: readonly InspectorTab[] = [];
  #message = { text: '', isError: false };
  /** The error that stopped the game. It is shown until the game leaves that tick. */
  #failure: { readonly text: string; readonly tick: number } | undefined;
  #frameRequest = 0;
  #refreshedAt = 0;

  /** `root` is the element that holds the game. */
  constructor(game: InspectedGame, screen: { readonly size: Size }, root: HTMLElement) {
    const selection = new Selection(game.world, () => {
      this.#message = { text: '', isError: false };
      fields.finishTyping();
    });
    const rewinder = new Rewinder(game);
    const tree = new TreeView(game.world, selection, () => this.#refresh());
    const fields: FieldsView = new FieldsView(game, selection, (text) => {
      this.#message = { text, isError: true };
    });
    this.#game = game;
    this.#world = game.world;
    this.#playback = new PlaybackControls(game, rewinder, root, this.#runAction);
    this.#performance = new PerformanceView(game, rewinder);
    this.#entities = {
      title: 'Entities',
      element: element('div', { class: 'entities' }, tree.element, fields.element),
      update() {
        tree.update();
        fields.update();
      },
    };
    this.#tabs = new Tabs([this.#entities, this.#performance], () => this.#refresh());
    this.#outlines = new OutlineLayer(game, screen, selection, (entity) => {
      selection.select(entity);
      this.#tabs.select(this.#entities);
      if (entity) tree.reveal(entity);
    });
    const { modes } = this.#outlines;
    this.#modeButtons = MODES.map(([mode, label]) => iconButton(mode, label, () => this.#setMode(mode, !modes[mode])));
    const save = iconButton('save', 'Save the recording', () =>
      this.#runAction(() => {
        this.#message.text = `Saved ${saveRecording(game)}`;
      }),
    );
    const { colliders, element: overlays } = this.#overlayButtons;
    const tools = element('div', { class: 'tools' }, overlays, ...this.#modeButtons, colliders, save);
    const bar = element('div', { class: 'bar wrapping' }, this.#tabs.row, tools);
    this.element = element('div', { class: 'panel' }, this.#playback.element, bar, this.#tabs.pages, this.#status);
    this.layer = this.#outlines.element;
    this.element.addEventListener('keydown', ({ key }) => key === 'Escape' && this.#setMode('pick', false));
    // This keeps the focus in the panel, which listens for Escape.
    this.layer.addEventListener('mousedown', (event) => event.preventDefault());
    // Outlines are drawn right after the game. Otherwise they would lag behind it by one frame.
    game.on('frame', () => this.#drawOutlines());
  }

  setVisible(isVisible: boolean): void {
    this.element.hidden = !isVisible;
    cancelAnimationFrame(this.#frameRequest);
    if (isVisible) {
      this.#frameRequest = requestAnimationFrame(this.#onFrame);
      this.#refresh();
    } else {
      this.layer.hidden = true;
      this.#performance.setVisible(false);
    }
  }

  showFailure(error: Error): void {
    this.#failure = { text: `The game stopped: ${messageOf(error)}`, tick: this.#world.tick };
  }

  #setMode(mode: (typeof MODES)[number][0], isOn: boolean): void {
    this.#runAction(() => {
      this.#outlines.modes[mode] = isOn;
      this.#outlines.invalidate();
    });
  }

  #toggleOverlay(label: string): void {
    this.#runAction(() => {
      const { enabledLabels } = this.#outlines;
      if (!enabledLabels.delete(label)) enabledLabels.add(label);
      this.#outlines.invalidate();
    });
  }

  readonly #runAction: RunAction = (action) => {
    this.#message = { text: '', isError: false };
    try {
      action();
    } catch (error) {
      this.#message = { text: messageOf(error), isError: true };
    }
    this.#refresh();
  };

  readonly #onFrame = (now: number): void => {
    this.#frameRequest = requestAnimationFrame(this.#onFrame);
    this.#drawOutlines();
    if (now - this.#refreshedAt < REFRESH_MILLISECONDS) return;
    this.#refreshedAt = now;
    this.#refresh();
  };

  /** Measuring the game's graphics can throw. This runs in the game's `frame` event, where an error would stop the game. */
  #drawOutlines(): void {
    try {
      if (!this.element.hidden) this.#outlines.update();
    } catch (error) {
      this.#message = { text: `Outlines cannot be drawn: ${messageOf(error)}`, isError: true };
    }
  }

  #refresh(): void {
    if (this.element.hidden) return;
    const { modes, enabledLabels } = this.#outlines;
    this.#playback.update();
    this.#updatePluginTabs();
    this.#performance.setVisible(this.#tabs.selected === this.#performance);
    this.#tabs.selected.update();
    this.#drawOutlines();
    for (const [index, [mode]] of MODES.entries())
      setAttributes(this.#modeButtons[index], { 'aria-pressed': modes[mode] });
    this.#overlayButtons.update(this.#world.inspector.overlays, enabledLabels);
    this.#updateStatus();
  }

  /** The world replaces its list of tabs whenever a plugin starts or stops. */
  #updatePluginTabs(): void {
    const { tabs } = this.#world.inspector;
    if (tabs === this.#listedTabs) return;
    this.#listedTabs = tabs;
    const pages = [...new Set(tabs)].map((tab) => {
      const page = this.#pluginTabs.get(tab) ?? new PluginTab(tab);
      this.#pluginTabs.set(tab, page);
      return page;
    });
    this.#tabs.setTabs([this.#entities, this.#performance, ...pages]);
  }

  #updateStatus(): void {
    const { modes, errors, isTruncated } = this.#outlines;
    if (this.#game.running || this.#failure?.tick !== this.#world.tick) this.#failure = undefined;
    const note =
      this.#message.text ||
      (modes.pick && 'Click the game to select an entity. Click again to select the one behind it.') ||
      (isTruncated && !this.layer.hidden && `Only ${formatCount(MAX_OUTLINES)} outlines of each colour are drawn.`);
    setText(this.#status, [this.#failure?.text, ...errors.values(), note].filter(Boolean).join('\n'));
    this.#status.classList.toggle('error', this.#message.isError || errors.size > 0 || this.#failure !== undefined);
  }
}
