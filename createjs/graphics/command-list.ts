import { Classic } from '../core/classic.js';
import type { Fill, Stroke, StrokeDash, StrokeStyle } from './paints.js';
import { BeginPath, type Command } from './segments.js';

export const beginPath = new BeginPath();

/**
 * The command list of a `Graphics`: a sequence of paths, each followed by its fill and stroke. Pages set the fill and
 * stroke first but a canvas needs them last, so the last path accepts segments until one of them changes. Pages read
 * and write these fields directly.
 */
export class CommandList extends Classic {
  /** The most recently created command. Keep a reference and change its fields to change the drawing. */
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
  /** @internal The dash and style commands that finished paths have already applied, so that they are not repeated. */
  declare _$appliedStrokeSettings: readonly (Command | null)[];
  /** @internal */
  declare _instructions: Command[];
  /** @internal The open path's segments. */
  declare _activeInstructions: Command[];
  /** @internal Where the open path begins in `_instructions`. */
  declare _commitIndex: number;
  /** @internal Whether `_instructions` is missing part of the open path. */
  declare _dirty: boolean;
  /** @internal The index of the first command to draw. */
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

  /** Removes every command, and resets the fill and stroke. */
  clear(): this {
    this._fill = this._stroke = this._strokeStyle = this._strokeDash = null;
    this._strokeIgnoreScale = this._dirty = false;
    this._commitIndex = this._storeIndex = 0;
    this._$appliedStrokeSettings = [];
    this._instructions = [];
    this._activeInstructions = [];
    return this;
  }

  /** Adds a command to the open path. A `clean` command draws nothing unless another command follows it. */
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

  /** Builds the last path on the context without filling or stroking it. */
  drawAsPath(context: CanvasRenderingContext2D): void {
    this._updateInstructions();
    const commands = this._instructions;
    for (let index = this._storeIndex; index < commands.length; index++)
      if (commands[index].path !== false) commands[index].exec(context);
  }

  /** Excludes all existing commands from drawing. This is useful for adding to a cache incrementally. */
  store(): this {
    this._updateInstructions(true);
    this._storeIndex = this._instructions.length;
    return this;
  }

  unstore(): this {
    this._storeIndex = 0;
    return this;
  }

  /** @internal Writes the open path and its fill and stroke into the list. With `finish`, it then opens a new path. */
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
