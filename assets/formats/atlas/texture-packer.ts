// Reads TexturePacker's JSON: frames as a hash or an array, one pack of a multipack, or all packs in one file.
import type { AnimationOptions } from '../../../engine/atlas/animation-clip.js';
import type { SliceKey } from '../../../engine/atlas/slices.js';
import { describe } from '../../../engine/describe.js';
import type { Rectangle } from '../../../engine/geometry/box.js';
import { aboveZero } from '../../../engine/rules.js';
import { Fields, fileNameOf, throwInvalid } from '../fields.js';
import { listFrames, readImageName, readPackedFrame } from './packed-frames.js';
import { aLength, readRegion, type Sheet, type SheetFrame, type SheetPage } from './sheet.js';

/** Reads the stretchable centre of a nine-slice. The Phaser and PixiJS exporters store it differently. */
function readCenter(fields: Fields, { width, height }: Rectangle): Rectangle | undefined {
  if (fields.has('scale9Borders')) return readRegion(fields.fields('scale9Borders'), 'w', 'h');
  if (!fields.has('borders')) return undefined;
  const borders = fields.fields('borders');
  const [x, y, right, bottom] = ['left', 'top', 'right', 'bottom'].map((side) => borders.number(side, aLength, 0));
  return { x, y, width: width - x - right, height: height - y - bottom };
}

function readAnimations(animations: Fields): [string, AnimationOptions][] {
  return Object.keys(animations.values).map((name) => {
    const frames = animations.list(name).map((frame, index) => {
      if (typeof frame === 'string' || typeof frame === 'number') return `${frame}`;
      return throwInvalid(`the animation ${describe(name)}: frame ${index}`, frame, "a frame's name");
    });
    return [name, { frames }];
  });
}

export function readTexturePackerSheet(data: unknown): Sheet {
  const root = new Fields('', data);
  const meta = root.fields('meta', {});
  const hasAllPacks = root.has('textures') && !root.has('frames');
  const packs = hasAllPacks
    ? root.list('textures').map((value, index) => new Fields(`textures[${index}]`, value))
    : [root];
  const frames: SheetFrame[] = [];
  const slices: [string, SliceKey[]][] = [];
  const pages = packs.map((pack, page): SheetPage => {
    for (const listed of listFrames(pack)) {
      const frame = readPackedFrame(listed, page);
      const bounds = { x: 0, y: 0, width: (frame.trim ?? frame).width, height: (frame.trim ?? frame).height };
      const center = readCenter(listed.fields, bounds);
      if (center && frame.name) slices.push([frame.name, [{ frame: frames.length, bounds, center }]]);
      frames.push(frame);
    }
    const file = hasAllPacks ? pack.fileName('image') : (readImageName(meta) ?? readImageName(root));
    return { file, density: (pack.has('scale') ? pack : meta).optionalNumber('scale', aboveZero) };
  });
  const related = meta
    .list('related_multi_packs', [])
    .map((name, index) => fileNameOf(`related_multi_packs[${index}]`, name));
  const animations = readAnimations(root.fields('animations', {}));
  return { format: 'TexturePacker', pages, frames, animations, slices, related };
}
