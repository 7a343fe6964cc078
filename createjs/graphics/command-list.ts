import { Classic } from '../core/classic.js';
import type { Fill, Stroke, StrokeDash, StrokeStyle } from './paints.js';
import { BeginPath, type Command } from './segments.js';

export const beginPath = new BeginPath();

/**
 * What a `Graphics` holds: a row of paths, each followed by its paints. A page names the paints first and a canvas wants
 * them last, so the last path stays open to more segments until a paint changes. Pages read and write these fields.
 */
export class CommandList extends Classic {
  /** The one that was made last. Keep it, and change its fields to change the drawing. */
  declare command: Command | null;
  /** @internal */
  declare _fill: Fill | null;
  /** @internal */
  declare _stroke: Stroke | null;
  /** @internal */
  declare _strokeStyle: StrokeStyle | null;
  /** @internal */
  declare _strokeDash: StrokeDash | null;
  /** @internal */
  declare _strokeIgnoreScale: boolean | undefined;
  /** @internal What the finished paths leave the canvas set to, so that it need not be said again. */
  declare _$appliedStrokeSettings: readonly (Command | null)[];
  /** @internal */
  declare _instructions: Command[];
  /** @internal The open path's segments. */
  declare _activeInstructions: Command[];
  /** @internal Where the open path begins in `_instructions`. */
  declare _commitIndex: number;
  /** @internal Whether `_instructions` lacks some of the open path. */
  declare _dirty: boolean;
  /** @internal Where drawing begins. */
  declare _storeIndex: number;

  constructor() {
    super();
    this.command = null;
    this.clear();
  }

  /** Every command, in the order that they are run. */
  get instructions(): Command[] {
    return this.getInstructions();
  }

  getInstructions(): Command[] {
    this._updateInstructions();
    return this._instructions;
  }

  isEmpty(): boolean {
    return !(this._instructions.length || this._activeInstructions.length);
  }

  /** Forgets the paints too. */
  clear(): this {
    this._fill = this._stroke = this._strokeStyle = this._strokeDash = null;
    this._strokeIgnoreScale = this._dirty = false;
    this._commitIndex = this._storeIndex = 0;
    this._$appliedStrokeSettings = [];
    this._instructions = [];
    this._activeInstructions = [];
    return this;
  }

  /** Adds to the open path. A `clean` command draws nothing unless another follows it. */
  append(command: Command, clean?: boolean): this {
    this._activeInstructions.push(command);
    this.command = command;
    if (!clean) this._dirty = true;
    return this;
  }

  draw(context: CanvasRenderingContext2D, data?: unknown): void {
    this._updateInstructions();
    const commands = this._instructions;
    for (let index = this._storeIndex; index < commands.length; index++) commands[index].exec(context, data);
  }

  /** Leaves its last path on the canvas, unpainted. */
  drawAsPath(context: CanvasRenderingContext2D): void {
    this._updateInstructions();
    const commands = this._instructions;
    for (let index = this._storeIndex; index < commands.length; index++)
      if (commands[index].path !== false) commands[index].exec(context);
  }

  /** Stops drawing all that it has so far, which suits adding to a cache. */
  store(): this {
    this._updateInstructions(true);
    this._storeIndex = this._instructions.length;
    return this;
  }

  unstore(): this {
    this._storeIndex = 0;
    return this;
  }

  /** @internal Writes the open path and its paints into the list. With `finish`, a new path is opened. */
  _updateInstructions(finish?: boolean): void {
    const commands = this._instructions;
    if (this._dirty) {
      commands.length = this._commitIndex;
      commands.push(beginPath);
      for (const segment of this._activeInstructions) commands.push(segment);
      if (this._fill) commands.push(this._fill);
      if (this._stroke) {
        const settings = [this._strokeDash, this._strokeStyle];
        for (const setting of settings)
          if (setting && !this._$appliedStrokeSettings.includes(setting)) commands.push(setting);
        if (finish) this._$appliedStrokeSettings = settings;
        commands.push(this._stroke);
      }
      this._dirty = false;
    }
    if (!finish) return;
    if (this._activeInstructions.length > 0) this._activeInstructions = [];
    this._commitIndex = commands.length;
  }
}
