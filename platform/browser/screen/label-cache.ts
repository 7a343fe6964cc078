import type { Label, LabelRequest, Labels } from '../../../engine/drawing/painter.js';
import { drawLabel } from './draw-label.js';

/** Labels that were not in the last frame are dropped, oldest first, to stay within these. */
export const MOST_LABELS = 256;
const MOST_TEXELS = 1 << 22;

interface Entry extends LabelRequest {
  readonly label: Label | undefined;
  usedInFrame: number;
}

function texelsOf({ label }: Entry): number {
  return label ? label.texture.width * label.texture.height : 0;
}

/** Draws each line of text once, and keeps the image. */
export class LabelCache implements Labels {
  /** Text at this scale is drawn exactly. Any other is rounded up, so that a growing label is not redrawn each frame. */
  surfaceScale = 1;
  readonly #warn: (message: string) => void;
  readonly #byText = new Map<string, Entry[]>();
  #count = 0;
  #texels = 0;
  #frame = 0;

  constructor(warn: (message: string) => void) {
    this.#warn = warn;
  }

  beginFrame(): void {
    if (this.#count > MOST_LABELS || this.#texels > MOST_TEXELS) this.#dropOldest();
    this.#frame++;
  }

  find(request: LabelRequest): Label | undefined {
    const isExact = Math.abs(request.scale - this.surfaceScale) < 1e-4;
    const scale = isExact ? this.surfaceScale : 2 ** (Math.ceil(2 * Math.log2(request.scale)) / 2);
    const entries = this.#byText.get(request.text);
    for (let index = 0; entries && index < entries.length; index++) {
      const entry = entries[index];
      if (entry.scale !== scale || entry.font !== request.font || entry.color !== request.color) continue;
      if (entry.align !== request.align || entry.baseline !== request.baseline) continue;
      entry.usedInFrame = this.#frame;
      return entry.label;
    }
    return this.#add({ ...request, scale });
  }

  clear(): void {
    for (const entry of [...this.#byText.values()].flat()) this.#drop(entry);
  }

  #add(request: LabelRequest): Label | undefined {
    const entry = { ...request, label: drawLabel(request, this.#warn), usedInFrame: this.#frame };
    this.#byText.set(request.text, [...(this.#byText.get(request.text) ?? []), entry]);
    this.#count++;
    this.#texels += texelsOf(entry);
    return entry.label;
  }

  #drop(entry: Entry): void {
    const others = this.#byText.get(entry.text)?.filter((other) => other !== entry) ?? [];
    if (others.length > 0) this.#byText.set(entry.text, others);
    else this.#byText.delete(entry.text);
    this.#count--;
    this.#texels -= texelsOf(entry);
    if (entry.label) entry.label.texture.source.released = true;
  }

  /** Goes well below the bounds, so that it is not needed again in the next frame. */
  #dropOldest(): void {
    const idle: Entry[] = [];
    for (const entries of this.#byText.values()) {
      for (const entry of entries) if (entry.usedInFrame < this.#frame) idle.push(entry);
    }
    for (const entry of idle.sort((one, other) => one.usedInFrame - other.usedInFrame)) {
      if (this.#count > MOST_LABELS / 2 || this.#texels > MOST_TEXELS / 2) this.#drop(entry);
    }
  }
}
