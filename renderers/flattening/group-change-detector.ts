import { type DrawList, revisionOf } from '../../engine/drawing/draw-list.js';
import { QUAD_WORDS, TEXTURE_WORD } from '../../engine/drawing/quad-list.js';

/** What a group held when it was drawn, to tell whether it must be drawn again. */
export class GroupChangeDetector {
  #words = new Int32Array(0);
  /** For each record, its texture or its command. They are kept for only as long as the group or shadow itself is. */
  readonly #things = new WeakMap<object, object[]>();

  /** Notes what the group holds now, and returns whether that has changed. */
  update(look: object, list: DrawList, group: number): boolean {
    const from = list.recordOf[group] + 1;
    const count = list.recordAfter[group] - from;
    const things = this.#things.get(look) ?? [];
    this.#things.set(look, things);
    let changed = count !== things.length;
    things.length = count;
    if (this.#words.length < count * QUAD_WORDS) this.#words = new Int32Array(2 * count * QUAD_WORDS);
    const words = this.#words;
    const source = list.words;

    for (let index = 0, command = group + 1; index < count; index++) {
      const at = (from + index) * QUAD_WORDS;
      const isCommand = command < list.commandCount && list.recordOf[command] === from + index;
      // A texture's index depends on the rest of the frame, so what it stands for is noted in its place.
      const last = source[at + TEXTURE_WORD];
      const detail = isCommand
        ? list.recordAfter[command] - from + revisionOf(list.commands[command])
        : list.revisions[last];
      const manner = (isCommand ? last : list.blends[last]) | (detail << 8);
      const thing = isCommand ? list.commands[command++] : list.textures[last];
      const own = index * QUAD_WORDS;
      let differs = manner ^ words[own + TEXTURE_WORD];
      for (let part = 0; part < TEXTURE_WORD; part++) differs |= source[at + part] ^ words[own + part];
      if (differs === 0 && things[index] === thing) continue;
      changed = true;
      things[index] = thing;
      for (let part = 0; part < TEXTURE_WORD; part++) words[own + part] = source[at + part];
      words[own + TEXTURE_WORD] = manner;
    }
    return changed;
  }
}
