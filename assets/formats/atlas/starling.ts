// Reads the XML format of Starling and Sparrow, which Animate, TexturePacker and Kenney's packs use.
import type { XmlElement } from '../../../engine/assets/asset-file.js';
import { describe } from '../../../engine/describe.js';
import { Fields } from '../fields.js';
import { aLength, anOffset, fractionOf, readRegion, type Sheet, type SheetFrame } from './sheet.js';

/** Pivots in pixels, keyed by the frame name without its trailing number. */
type Pivots = Map<string, readonly [number, number]>;

function readFrame({ attributes, line }: XmlElement, pivots: Pivots): SheetFrame {
  const name = new Fields(`line ${line}`, attributes).text('name');
  const fields = new Fields(`line ${line}: frame ${describe(name)}`, attributes);
  const { x, y, ...stored } = readRegion(fields);
  // This format gives a rotated frame's size as stored in the image. The JSON formats give the unrotated size.
  const turned = fields.flag('rotated');
  const [width, height] = turned ? [stored.height, stored.width] : [stored.width, stored.height];
  const [left, top] = ['frameX', 'frameY'].map((side) => 0 - fields.number(side, anOffset, 0));
  const [frameWidth, frameHeight] = ['frameWidth', 'frameHeight'].map((side) => fields.number(side, aLength, 0));
  const trim = frameWidth && frameHeight ? { x: left, y: top, width: frameWidth, height: frameHeight } : undefined;
  // Animate writes a pivot only on the first frame of a numbered sequence.
  const sequence = name.replace(/(?<!\d)\d+$/, '#');
  if (fields.has('pivotX') || fields.has('pivotY'))
    pivots.set(sequence, [fields.number('pivotX', undefined, 0), fields.number('pivotY', undefined, 0)]);
  const pivot = pivots.get(sequence);
  const pivotX = pivot && fractionOf(pivot[0], trim?.width ?? width);
  const pivotY = pivot && fractionOf(pivot[1], trim?.height ?? height);
  return { name, page: 0, x, y, width, height, turned, trim, pivotX, pivotY };
}

export function readStarlingSheet({ name, attributes, children, line }: XmlElement): Sheet {
  if (name !== 'TextureAtlas')
    throw new SyntaxError(`line ${line}: its root element is ${describe(name)}, but an atlas's is "TextureAtlas"`);
  const pivots: Pivots = new Map();
  const frames = children.filter((child) => child.name === 'SubTexture').map((child) => readFrame(child, pivots));
  if (frames.length === 0)
    throw new SyntaxError(`line ${line}: it has no <SubTexture> elements. Export it as Starling or Sparrow XML`);
  return { format: 'Starling', pages: [{ file: attributes.imagePath?.trim() || undefined }], frames, animations: [] };
}
