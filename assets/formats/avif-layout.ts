import { hasAscii } from './bytes.js';
import { type Box, findBox, listBoxes, readUnsigned } from './iso-boxes.js';

/** How Chromium shows an AVIF file. */
export interface AvifLayout {
  /** The size after cropping and rotation. */
  readonly width: number;
  readonly height: number;
  /** The corner of the rotated and mirrored image that the crop keeps. */
  readonly keepsRight: boolean;
  readonly keepsBottom: boolean;
  readonly codedWidth: number;
  readonly codedHeight: number;
  /** The body of the `clap` (clean aperture) box, as a view of the file. */
  readonly aperture: Uint8Array | undefined;
}

/** The properties of the primary item. Others belong to an alpha plane, a thumbnail or the tiles of a grid. */
function listProperties(bytes: Uint8Array): Box[] {
  const meta = findBox(bytes, 'meta')?.subarray(4);
  const [primary, links] = [findBox(meta, 'pitm'), findBox(meta, 'iprp', 'ipma')];
  if (!primary || !links) return [];
  const all = listBoxes(findBox(meta, 'iprp', 'ipco'));
  const primaryId = readUnsigned(primary, 4, primary[0] ? 4 : 2);
  const [idLength, linkLength] = [links[0] ? 4 : 2, links[3] & 1 ? 2 : 1];
  for (let offset = 8; offset + idLength < links.length; ) {
    const [first, length] = [offset + idLength + 1, links[offset + idLength]];
    if (readUnsigned(links, offset, idLength) === primaryId) {
      // The top bit of a link says whether the property is essential, and the rest counts from 1.
      const indexAt = (link: number): number =>
        (readUnsigned(links, first + link * linkLength, linkLength) & (linkLength === 2 ? 0x7fff : 0x7f)) - 1;
      return Array.from({ length }, (_, link) => all[indexAt(link)]).filter(Boolean);
    }
    offset = first + length * linkLength;
  }
  return [];
}

/** Chromium crops only to a whole-pixel aperture that starts at the top left corner, and otherwise shows everything. */
function cropSize(aperture: Uint8Array | undefined, coded: readonly number[]): readonly number[] {
  const fraction = (index: number): number =>
    (readUnsigned(aperture, 8 * index, 4) | 0) / readUnsigned(aperture, 8 * index + 4, 4);
  const size = [fraction(0), fraction(1)];
  const isApplied = size.every(
    (side, axis) =>
      Number.isInteger(side) && side > 0 && side <= coded[axis] && 2 * fraction(2 + axis) === side - coded[axis],
  );
  return isApplied ? size : coded;
}

/** Returns undefined for any other format, and for an AVIF without a primary image. */
export function readAvifLayout(bytes: Uint8Array): AvifLayout | undefined {
  const properties = hasAscii(bytes, 4, 'ftyp') ? listProperties(bytes) : [];
  const [extent, aperture, rotation, mirror] = ['ispe', 'clap', 'irot', 'imir'].map(
    (wanted) => properties.find(({ name }) => name === wanted)?.body,
  );
  if (!extent) return undefined;
  const [codedWidth, codedHeight] = [readUnsigned(extent, 4, 4), readUnsigned(extent, 8, 4)];
  const size = cropSize(aperture, [codedWidth, codedHeight]);
  // The image turns anticlockwise. Then the mirror's axis 0 swaps top and bottom, and its axis 1 left and right.
  const quarterTurns = readUnsigned(rotation, 0, 1) & 3;
  const axis = mirror && mirror[0] & 1;
  return {
    width: size[quarterTurns % 2],
    height: size[1 - (quarterTurns % 2)],
    keepsRight: quarterTurns >= 2 !== (axis === 1),
    keepsBottom: (quarterTurns === 1 || quarterTurns === 2) !== (axis === 0),
    codedWidth,
    codedHeight,
    aperture,
  };
}
