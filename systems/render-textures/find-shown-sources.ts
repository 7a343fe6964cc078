import type { DrawList } from '../../engine/drawing/draw-list.js';
import { QUAD_WORDS, TEXTURE_WORD } from '../../engine/drawing/quad-list.js';
import { RenderSource } from '../../engine/drawing/render-textures/render-source.js';
import type { Texture } from '../../engine/drawing/texture.js';

/**
 * Returns the render textures that a list's records show, from a record onwards. The texture table has others too,
 * because a painter lists a texture before its quad is culled.
 */
export function findShownSources(list: DrawList, firstRecord: number): Set<RenderSource> {
  const { words, textures, commands, recordOf } = list;
  const shown = new Set<RenderSource>();
  const add = ({ source }: Texture): void => {
    if (source instanceof RenderSource) shown.add(source);
  };
  let command = list.commandCount - 1;
  for (let record = list.count - 1, lastIndex = -1; record >= firstRecord; record--) {
    if (command >= 0 && recordOf[command] === record) {
      const graphic = commands[command--];
      if (graphic.kind === 'path') graphic.liveTextures.forEach(add);
      if (graphic.kind === 'group') graphic.textures.forEach(add);
      continue;
    }
    const index = words[record * QUAD_WORDS + TEXTURE_WORD];
    if (index !== lastIndex) add(textures[index]);
    lastIndex = index;
  }
  return shown;
}
