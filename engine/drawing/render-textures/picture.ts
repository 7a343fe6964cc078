import type { Filter } from '../../filters/filter.js';
import type { DrawList } from '../draw-list.js';
import type { Texture } from '../texture.js';
import type { RenderSource } from './render-source.js';

/** A frame makes a checkpoint of a texture whose history has grown to this many bytes. */
export const CHECKPOINT_BYTES = 4 << 20;
/** A step bakes the oldest part of a history that is larger than this, which happens if no frame shows the texture. */
export const MAX_HISTORY_BYTES = 2 * CHECKPOINT_BYTES;

/**
 * The contents of a render texture at one moment, as instructions. Pictures form a persistent linked list, which
 * snapshots share. Once a picture is closed, its pixels never change, but a checkpoint may replace its instructions.
 */
export class Picture {
  readonly source: RenderSource;
  /** The picture that this one draws over or fades. Without it, the list is drawn over its surface's background. */
  previous: Picture | undefined;
  list: DrawList | undefined;
  fade: Filter | undefined;
  /** The pictures of the other render textures that the list shows. */
  inputs: readonly Picture[] = [];
  /** Every render texture that has been drawn into this picture, directly or not. */
  ancestry: ReadonlySet<RenderSource>;
  /** A picture has a higher number than every picture that it is made from. */
  order: number;
  /** Whether more records may be appended to the list. */
  isOpen = false;
  /** The estimated size of the whole history up to here, including the parts that checkpoints have replaced. */
  totalBytes: number;
  /** The `totalBytes` of the latest checkpoint that this picture knows of. */
  bakedBytes: number;
  /** The deepest scene that has drawn since that checkpoint. */
  sceneDepth: number;

  constructor(source: RenderSource, order: number, previous?: Picture) {
    this.source = source;
    this.order = order;
    this.previous = previous;
    this.ancestry = previous?.ancestry ?? new Set();
    this.totalBytes = previous?.totalBytes ?? 0;
    this.bakedBytes = previous?.bakedBytes ?? 0;
    this.sceneDepth = previous?.sceneDepth ?? 0;
  }

  get historyBytes(): number {
    return this.totalBytes - this.bakedBytes;
  }

  setInputs(inputs: readonly Picture[]): void {
    if (inputs.length === 0) return;
    const added = inputs.flatMap(({ source, ancestry }) => [source, ...ancestry]);
    this.inputs = inputs;
    // Nothing can be drawn into a freed texture, so it cannot close a cycle.
    if (added.some((source) => !this.ancestry.has(source)))
      this.ancestry = new Set([...this.ancestry, ...added].filter(({ released }) => !released));
  }

  /** Replaces the instructions with a list that draws the same pixels, which frees the history. */
  makeCheckpoint(list: DrawList): void {
    this.previous = this.fade = undefined;
    this.list = list;
    this.inputs = [];
    this.isOpen = false;
    this.bakedBytes = this.totalBytes;
    this.sceneDepth = 0;
  }
}

/** What render textures need from a host that has canvases. Any other host keeps no history. */
export interface PictureHost {
  /** A transparent texture. */
  readonly blank: Texture;
  /** Draws a picture on the CPU, and makes it a checkpoint. */
  bake(picture: Picture): void;
  /** Refreshes a live texture. Returns a copy that will not change, or the same texture if it needs none. */
  freeze(texture: Texture): Texture;
  close(): void;
}
