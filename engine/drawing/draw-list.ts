import type { Rectangle } from '../geometry/box.js';
import type { Path } from '../geometry/path.js';
import type { TextLayout } from '../text/lay-out-text.js';
import { NORMAL } from './blend.js';
import type { Group } from './group.js';
import { COLOR_WORD, QUAD_WORDS, QuadList, type Surface, TEXTURE_WORD } from './quad-list.js';

/** A graphic that is drawn from vector data, and not from an image. */
export type VectorGraphic = Path | TextLayout;
export type Command = VectorGraphic | Group;

/** Increases when a live image that a path is painted with changes. It is 0 for other commands. */
export function revisionOf(command: Command): number {
  let sum = 0;
  if (command.kind === 'path') for (const { source } of command.liveTextures) sum += source.revision ?? 0;
  return sum;
}

/** The contents of one frame: quads, with paths, texts and groups among them. It knows nothing about entities. */
export class DrawList extends QuadList {
  /**
   * Commands are the records that are not quads. For each one, these arrays hold its object, its record index, and the
   * indices of the first record and the first command after its end.
   */
  commandCount = 0;
  readonly commands: Command[] = [];
  readonly recordOf: number[] = [];
  readonly recordAfter: number[] = [];
  readonly commandAfter: number[] = [];
  readonly #openGroups: number[] = [];

  override begin(surface: Surface): void {
    super.begin(surface);
    this.commandCount = this.#openGroups.length = 0;
    this.isInGroup = false;
  }

  override trim(): void {
    super.trim();
    this.commands.length = this.commandCount;
  }

  /**
   * Adds a path or text with the matrix at index `from` in `transforms`, unless it is out of view, degenerate or not
   * finite.
   */
  addVectorGraphic(
    graphic: VectorGraphic,
    transforms: Float32Array,
    from: number,
    tint: number,
    alphaByte: number,
  ): void {
    if (!this.#isVisible(graphic.bounds, transforms, from)) return;
    // Listing the live textures refreshes them, and lets `equals` detect a change.
    if (graphic.kind === 'path') for (const texture of graphic.liveTextures) this.indexOf(texture);
    this.#addCommand(graphic, transforms, from, (alphaByte << 24) | tint);
  }

  /** Records up to `endGroup` are in the group's local pixels, and blend only with the rest of the group. */
  beginGroup(group: Group, transforms: Float32Array, from: number, alphaByte: number): void {
    this.#openGroups.push(this.commandCount);
    this.isInGroup = true;
    this.#addCommand(group, transforms, from, (alphaByte << 24) | 0xffffff);
    this.blend = NORMAL;
  }

  endGroup(): void {
    const command = this.#openGroups.pop() as number;
    this.isInGroup = this.#openGroups.length > 0;
    const record = this.recordOf[command];
    this.blend = this.words[record * QUAD_WORDS + TEXTURE_WORD];
    this.recordAfter[command] = this.count;
    this.commandAfter[command] = this.commandCount;
    // An empty mask still hides everything.
    const isVisible = this.count > record + 1 && this.words[record * QUAD_WORDS + COLOR_WORD] >>> 24 > 0;
    if (isVisible || (this.commands[command] as Group).mask) return;
    this.count = record;
    this.commandCount = command;
  }

  /** The first top-level command at or after a record. */
  commandFrom(record: number): number {
    let command = 0;
    while (command < this.commandCount && this.recordOf[command] < record) command = this.commandAfter[command];
    return command;
  }

  /** Whether the two lists would draw the same image. */
  equals(other: DrawList): boolean {
    if (this.count !== other.count || this.commandCount !== other.commandCount || this.surface !== other.surface)
      return false;
    if (!this.clips.equals(other.clips)) return false;
    for (let at = this.count * QUAD_WORDS - 1; at >= 0; at--) if (this.words[at] !== other.words[at]) return false;
    for (let at = 0; at < this.commandCount; at++) {
      if (this.commands[at] !== other.commands[at] || this.recordAfter[at] !== other.recordAfter[at]) return false;
    }
    for (let at = 0; at < this.textureCount; at++) {
      if (this.textures[at] !== other.textures[at] || this.blends[at] !== other.blends[at]) return false;
      if (this.revisions[at] !== other.revisions[at]) return false;
    }
    return true;
  }

  #isVisible({ x, y, width, height }: Rectangle, transforms: Float32Array, from: number): boolean {
    const a = transforms[from];
    const b = transforms[from + 1];
    const c = transforms[from + 2];
    const d = transforms[from + 3];
    // The same test as in `commit`, with a margin of one pixel for antialiased edges.
    const gapX =
      Math.abs(a * (2 * x + width) + c * (2 * y + height) + 2 * transforms[from + 4] - this.sumX) -
      Math.abs(a * width) -
      Math.abs(c * height);
    const gapY =
      Math.abs(b * (2 * x + width) + d * (2 * y + height) + 2 * transforms[from + 5] - this.sumY) -
      Math.abs(b * width) -
      Math.abs(d * height);
    const inView = this.isInGroup ? gapX + gapY < Infinity : gapX < this.clipWidth + 2 && gapY < this.clipHeight + 2;
    return inView && a * d !== b * c && width > 0 && height > 0;
  }

  #addCommand(command: Command, transforms: Float32Array, from: number, color: number): void {
    this.reserve(1);
    const at = this.count * QUAD_WORDS;
    for (let part = 0; part < 6; part++) this.floats[at + part] = transforms[from + part];
    this.words[at + COLOR_WORD] = color;
    this.words[at + TEXTURE_WORD] = this.blend;
    this.commands[this.commandCount] = command;
    this.recordOf[this.commandCount] = this.count++;
    this.recordAfter[this.commandCount] = this.count;
    this.commandAfter[this.commandCount] = this.commandCount + 1;
    this.commandCount++;
  }
}
