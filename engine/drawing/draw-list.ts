import type { Path } from '../geometry/path.js';
import type { TextLayout } from '../text/lay-out-text.js';
import type { Group } from './group.js';
import { QUAD_WORDS, QuadList, type Surface } from './quad-list.js';

/** A graphic that is drawn from vector data, and not from an image. */
export type VectorGraphic = Path | TextLayout;
export type Command = VectorGraphic | Group;

/** A group index that stands for the whole list. */
export const WHOLE_LIST = -1;

/** Increases when a live image changes that a path is painted with, or that a group's filters read. */
export function revisionOf(command: Command): number {
  let sum = 0;
  if (command.kind === 'path') for (const { source } of command.liveTextures) sum += source.revision ?? 0;
  if (command.kind === 'group') for (const { source } of command.textures) sum += source.revision ?? 0;
  return sum;
}

/** The contents of one frame: quads, with paths, texts and groups among them. It knows nothing about entities. */
export class DrawList extends QuadList {
  /**
   * Commands are the records that are not quads. For each one, these arrays hold its object, its record index, its
   * solid fill, and the indices of the first record and the first command after its end.
   */
  commandCount = 0;
  readonly commands: Command[] = [];
  readonly recordOf: number[] = [];
  readonly commandFills: number[] = [];
  readonly recordAfter: number[] = [];
  readonly commandAfter: number[] = [];
  /** The command index of each group that has begun and not ended. */
  readonly openGroups: number[] = [];

  override begin(surface: Surface): void {
    super.begin(surface);
    this.commandCount = this.openGroups.length = 0;
    this.isInGroup = false;
  }

  override trim(): void {
    super.trim();
    this.commands.length = this.commandCount;
  }

  /** Treats the whole list as the contents of one group, so that nothing is culled. Call it on an empty list. */
  beginMeasuring(): void {
    this.openGroups.push(WHOLE_LIST);
    this.isInGroup = true;
  }

  /** Whether the two lists would draw the same image. */
  equals(other: DrawList): boolean {
    if (this.count !== other.count || this.commandCount !== other.commandCount || this.surface !== other.surface)
      return false;
    if (!this.clips.equals(other.clips)) return false;
    for (let at = this.count * QUAD_WORDS - 1; at >= 0; at--) if (this.words[at] !== other.words[at]) return false;
    for (let at = 0; at < this.commandCount; at++) {
      if (this.commands[at] !== other.commands[at] || this.recordAfter[at] !== other.recordAfter[at]) return false;
      if (this.commandFills[at] !== other.commandFills[at]) return false;
    }
    for (let at = 0; at < this.textureCount; at++) {
      if (this.textures[at] !== other.textures[at] || this.blends[at] !== other.blends[at]) return false;
      if (this.revisions[at] !== other.revisions[at] || this.fills[at] !== other.fills[at]) return false;
    }
    return true;
  }
}
