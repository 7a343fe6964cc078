// Reads the chunks of an Aseprite file. The specification is docs/ase-file-specs.md in Aseprite's repository.
import { BLEND_MODE_COUNT } from './blend.js';
import type { ByteReader } from './byte-reader.js';
import type { Block, Cel, Frame, Layer, Sprite } from './sprite.js';

const MAX_LAYERS = 4096;
const MAX_GROUP_DEPTH = 32;
const DIRECTIONS = ['forward', 'reverse', 'pingpong', 'pingpong_reverse'];
const LAYER_FLAGS = { visible: 1, background: 8, reference: 64 };
const LAYER_TYPES = { image: 0, group: 1, tilemap: 2 };
const CEL_TYPES = { raw: 0, linked: 1, compressed: 2, tilemap: 3 };

/** The group at this depth that contains the previous layer, or is that layer. */
function findParent(chunk: ByteReader, previous: Layer | undefined, depth: number): Layer | undefined {
  if (depth > MAX_GROUP_DEPTH) chunk.fail(`groups are nested deeper than the limit of ${MAX_GROUP_DEPTH} levels`);
  const path: Layer[] = [];
  for (let layer = previous; layer; layer = layer.parent) path.unshift(layer);
  if (depth > 0 && !path[depth - 1]?.isGroup) chunk.fail(`the layer is at depth ${depth}, but no group contains it`);
  return path[depth - 1];
}

export function readLayer(chunk: ByteReader, { layers, hasLayerOpacity }: Sprite): void {
  if (layers.length === MAX_LAYERS) chunk.fail(`the file has more layers than the limit of ${MAX_LAYERS}`);
  const [flags, type, depth] = [chunk.uint16(), chunk.uint16(), chunk.uint16()];
  chunk.skip(4);
  const [blendMode, opacity] = [chunk.uint16(), chunk.uint8()];
  chunk.skip(3);
  if (type > LAYER_TYPES.tilemap) chunk.fail(`the layer type ${type} is unknown`);
  if (blendMode >= BLEND_MODE_COUNT) chunk.fail(`the blend mode ${blendMode} is unknown`);
  const parent = findParent(chunk, layers.at(-1), depth);
  const isBackground = Boolean(flags & LAYER_FLAGS.background);
  layers.push({
    index: layers.length,
    name: chunk.text(),
    parent,
    isGroup: type === LAYER_TYPES.group,
    isVisible: Boolean(flags & LAYER_FLAGS.visible) && !(flags & LAYER_FLAGS.reference) && (parent?.isVisible ?? true),
    isBackground,
    blendMode: isBackground ? 0 : blendMode,
    opacity: hasLayerOpacity && !isBackground ? opacity : 255,
    tilesetId: type === LAYER_TYPES.tilemap ? chunk.uint32() : undefined,
  });
}

function readCelContent(chunk: ByteReader, type: number): Pick<Cel, 'block' | 'masks'> {
  const [width, height] = [chunk.uint16(), chunk.uint16()];
  const readBlock = (): Block => {
    const data = chunk.bytes(chunk.remaining);
    return { location: chunk.location, width, height, data, isCompressed: type !== CEL_TYPES.raw };
  };
  if (type !== CEL_TYPES.tilemap) return { block: readBlock() };
  const bits = chunk.uint16();
  if (bits !== 32) chunk.fail(`its tiles have ${bits} bits, but they must have 32`);
  const masks = { id: chunk.uint32(), flipX: chunk.uint32(), flipY: chunk.uint32(), flipDiagonal: chunk.uint32() };
  chunk.skip(10);
  return { block: readBlock(), masks };
}

export function readCel(chunk: ByteReader, { layers, frames }: Sprite, { cels }: Frame): void {
  const [layer, x, y] = [chunk.uint16(), chunk.int16(), chunk.int16()];
  const [opacity, type, zIndex] = [chunk.uint8(), chunk.uint16(), chunk.int16()];
  chunk.skip(5);
  if (!layers[layer] || layers[layer].isGroup)
    chunk.fail(`the cel is on layer ${layer}, but there is no such image layer`);
  if (type > CEL_TYPES.tilemap) chunk.fail(`the cel type ${type} is unknown`);
  const link = type === CEL_TYPES.linked ? chunk.uint16() : undefined;
  const content = link === undefined ? readCelContent(chunk, type) : frames[link]?.cels.get(layer);
  if (!content) chunk.fail(`the cel is linked to frame ${link}, which has no cel on its layer`);
  cels.set(layer, { ...content, x, y, opacity, zIndex });
}

export function readTileset(chunk: ByteReader, { tilesets }: Sprite): void {
  const [id, flags, count] = [chunk.uint32(), chunk.uint32(), chunk.uint32()];
  const [width, tileHeight] = [chunk.uint16(), chunk.uint16()];
  if (width * tileHeight === 0) chunk.fail(`its tiles are ${width}x${tileHeight} px, but they may not be empty`);
  chunk.skip(16);
  chunk.text();
  const [hasLink, hasTiles] = [flags & 1, flags & 2];
  if (hasLink) chunk.skip(8);
  const data = hasTiles ? chunk.bytes(chunk.uint32()) : undefined;
  const block = data && { location: chunk.location, width, height: tileHeight * count, data, isCompressed: true };
  tilesets.set(id, { tileHeight, block });
}

/** Pixels have 8 bits, so entries past 255 are never used. */
export function readPalette(chunk: ByteReader, palette: Uint8Array): void {
  chunk.skip(4);
  const [first, last] = [chunk.uint32(), chunk.uint32()];
  chunk.skip(8);
  for (let index = first; index <= Math.min(last, 255); index++) {
    const hasName = chunk.uint16() & 1;
    palette.set(chunk.bytes(4), 4 * index);
    if (hasName) chunk.text();
  }
}

/** Reads the two older kinds of palette, whose levels go up to `maxLevel`. */
export function readOldPalette(chunk: ByteReader, palette: Uint8Array, maxLevel: number): void {
  for (let [packets, index] = [chunk.uint16(), 0]; packets > 0; packets--) {
    index += chunk.uint8();
    for (let count = chunk.uint8() || 256; count > 0; count--, index++) {
      const color = Array.from(chunk.bytes(3), (level) => Math.round((level * 255) / maxLevel));
      if (index < 256) palette.set([...color, 255], 4 * index);
    }
  }
}

export function readTags(chunk: ByteReader, { tags }: Sprite): void {
  const count = chunk.uint16();
  chunk.skip(8);
  for (let index = 0; index < count; index++) {
    const [from, to, direction, repeat] = [chunk.uint16(), chunk.uint16(), chunk.uint8(), chunk.uint16()];
    chunk.skip(10);
    tags.push({ name: chunk.text(), from, to, direction: DIRECTIONS[direction] ?? direction, repeat });
  }
}

export function readSlice(chunk: ByteReader, { slices }: Sprite): void {
  const [count, flags] = [chunk.uint32(), chunk.uint32()];
  chunk.skip(4);
  const name = chunk.text();
  const readBox = (): object => ({ x: chunk.int32(), y: chunk.int32(), w: chunk.uint32(), h: chunk.uint32() });
  const [hasCenter, hasPivot] = [flags & 1, flags & 2];
  const keys: object[] = [];
  while (keys.length < count)
    keys.push({
      frame: chunk.uint32(),
      bounds: readBox(),
      center: hasCenter ? readBox() : undefined,
      pivot: hasPivot ? { x: chunk.int32(), y: chunk.int32() } : undefined,
    });
  slices.push({ name, keys });
}
