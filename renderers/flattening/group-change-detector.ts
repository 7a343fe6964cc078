import { type DrawList, revisionOf } from '../../engine/drawing/draw-list.js';
import type { Group, GroupShadow } from '../../engine/drawing/group.js';
import { QUAD_WORDS, TEXTURE_WORD } from '../../engine/drawing/quad-list.js';

/** A saved record is a record of the list, followed by its solid fill. */
const FILL_WORD = QUAD_WORDS;
const SAVED_WORDS = QUAD_WORDS + 1;

/** Remembers a group's contents at the time when it was rasterised, to detect when it must be rasterised again. */
export class GroupChangeDetector {
  #words = new Int32Array(0);
  #revision = 0;
  /**
   * The texture or the command of each record, and then the effect. The weak map holds them only as long as the group or
   * shadow exists.
   */
  readonly #references = new WeakMap<object, object[]>();

  /** Stores the current contents and filters of a group, or of its shadow, and returns whether they changed. */
  update(effect: Group | GroupShadow, list: DrawList, group: number): boolean {
    // A view's content is in device pixels, so the position in its own record matters too.
    const skipped = (list.commands[group] as Group).view ? 0 : 1;
    const from = list.recordOf[group] + skipped;
    const count = list.recordAfter[group] - from;
    const revision = revisionOf(list.commands[group]);
    const references = this.#references.get(effect.cacheKey) ?? [];
    this.#references.set(effect.cacheKey, references);
    let changed = count + 1 !== references.length || references[count] !== effect || revision !== this.#revision;
    references.length = count + 1;
    references[count] = effect;
    this.#revision = revision;
    if (this.#words.length < count * SAVED_WORDS) this.#words = new Int32Array(2 * count * SAVED_WORDS);
    const words = this.#words;
    const source = list.words;

    for (let index = 0, command = group + skipped; index < count; index++) {
      const offset = (from + index) * QUAD_WORDS;
      const isCommand = command < list.commandCount && list.recordOf[command] === from + index;
      // A texture's index depends on the rest of the frame, so compare the texture, its revision and its blend mode.
      const textureWord = source[offset + TEXTURE_WORD];
      const version = isCommand
        ? list.recordAfter[command] - from + revisionOf(list.commands[command])
        : list.revisions[textureWord];
      const signature = (isCommand ? textureWord : list.blends[textureWord]) | (version << 8);
      const fill = isCommand ? list.commandFills[command] : list.fills[textureWord];
      const reference = isCommand ? list.commands[command++] : list.textures[textureWord];
      const savedOffset = index * SAVED_WORDS;
      let differs = (signature ^ words[savedOffset + TEXTURE_WORD]) | (fill ^ words[savedOffset + FILL_WORD]);
      for (let word = 0; word < TEXTURE_WORD; word++) differs |= source[offset + word] ^ words[savedOffset + word];
      if (differs === 0 && references[index] === reference) continue;
      changed = true;
      references[index] = reference;
      for (let word = 0; word < TEXTURE_WORD; word++) words[savedOffset + word] = source[offset + word];
      words[savedOffset + TEXTURE_WORD] = signature;
      words[savedOffset + FILL_WORD] = fill;
    }
    return changed;
  }
}
