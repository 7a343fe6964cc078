import { messageOf } from '../../../engine/describe.js';
import { FieldsView } from './entities/fields-view.js';
import { Selection } from './entities/selection.js';
import { TreeView } from './entities/tree-view.js';
import { element, iconButton, setText } from './frame/elements.js';
import type { Attempt, Inspected } from './inspected.js';
import { saveRecording } from './time/save-recording.js';
import { Transport } from './time/transport.js';

/** Numbers that change faster than this cannot be read. */
const REFRESH_MILLISECONDS = 125;

/** All that is shown of one game. While it is hidden it does no work. */
export class Panel {
  readonly element: HTMLElement;
  readonly layer = element('div');
  readonly #status = element('p', { class: 'status', role: 'status' });
  readonly #transport: Transport;
  readonly #tree: TreeView;
  readonly #fields: FieldsView;
  #request = 0;
  #refreshedAt = 0;

  constructor(game: Inspected) {
    const selection = new Selection(game.world);
    this.#transport = new Transport(game, this.#attempt);
    this.#tree = new TreeView(game.world, selection, () => this.#refresh());
    this.#fields = new FieldsView(game, selection);
    const save = iconButton('save', 'Save the recording', () =>
      this.#attempt(() => setText(this.#status, `Saved ${saveRecording(game)}`)),
    );
    this.#transport.element.append(save);
    const entities = element('div', { class: 'entities' }, this.#tree.element, this.#fields.element);
    this.element = element('div', { class: 'panel' }, this.#transport.element, entities, this.#status);
  }

  setShown(isShown: boolean): void {
    this.element.hidden = !isShown;
    cancelAnimationFrame(this.#request);
    if (!isShown) return;
    this.#request = requestAnimationFrame(this.#onFrame);
    this.#refresh();
  }

  readonly #attempt: Attempt = (action) => {
    try {
      action();
    } catch (error) {
      setText(this.#status, messageOf(error));
    }
    this.#refresh();
  };

  readonly #onFrame = (now: number): void => {
    this.#request = requestAnimationFrame(this.#onFrame);
    if (now - this.#refreshedAt < REFRESH_MILLISECONDS) return;
    this.#refreshedAt = now;
    this.#refresh();
  };

  #refresh(): void {
    this.#transport.update();
    this.#tree.update();
    this.#fields.update();
  }
}
