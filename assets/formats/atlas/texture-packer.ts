// TexturePacker's JSON: a hash or an array of frames, one of several related packs, or all packs in one file.
import type { AnimationOptions } from '../../../engine/atlas/animation-clip.js';
import type { SliceKey } from '../../../engine/atlas/slices.js';
import { describe } from '../../../engine/describe.js';
import type { Rectangle } from '../../../engine/geometry/box.js';
import { aboveZero } from '../../../engine/rules.js';
import { Fields, fileNameOf, throwInvalid } from '../fields.js';
import { listFrames, readImageName, readPackedFrame } from './packed-frames.js';
import { aLength, readRegion, type Sheet, type SheetFrame, type SheetPage } from './sheet.js';

/** The part that a nine-slice stretches. The exporters for Phaser and for PixiJS each have their own way to say it. */
function readCenter(fields: Fields, { width, height }: Rectangle): Rectangle | undefined {
  if (fields.has('scale9Borders')) return readRegion(fields.fields('scale9Borders'), 'w', 'h');
  if (!fields.has('borders')) return undefined;
  const borders = fields.fields('borders');
  const [x, y, right, bottom] = ['left', 'top', 'right', 'bottom'].map((side) => borders.number(side, aLength, 0));
  return { x, y, width: width - x - right, height: height - y - bottom };
}

function readAnimations(animations: Fields): [string, AnimationOptions][] {
  return Object.keys(animations.values).map((name) => {
    const frames = animations.list(name).map((frame, at) => {
      if (typeof frame === 'string' || typeof frame === 'number') return `${frame}`;
      return throwInvalid(`the animation ${describe(name)}: frame ${at}`, frame, "a frame's name");
    });
    return [name, { frames }];
  });
}

export function readTexturePackerSheet(data: unknown): Sheet {
  const top = new Fields('', data);
  const meta = top.fields('meta', {});
  const isWhole = top.has('textures') && !top.has('frames');
  const holders = isWhole ? top.list('textures').map((given, at) => new Fields(`textures[${at}]`, given)) : [top];
  const frames: SheetFrame[] = [];
  const slices: [string, SliceKey[]][] = [];
  const pages = holders.map((holder, page): SheetPage => {
    for (const listed of listFrames(holder)) {
      const frame = readPackedFrame(listed, page);
      const bounds = { x: 0, y: 0, width: (frame.trim ?? frame).width, height: (frame.trim ?? frame).height };
      const center = readCenter(listed.fields, bounds);
      if (center && frame.name) slices.push([frame.name, [{ frame: frames.length, bounds, center }]]);
      frames.push(frame);
    }
    const file = isWhole ? holder.fileName('image') : (readImageName(meta) ?? readImageName(top));
    return { file, density: (holder.has('scale') ? holder : meta).optionalNumber('scale', aboveZero) };
  });
  const related = meta
    .list('related_multi_packs', [])
    .map((name, at) => fileNameOf(`related_multi_packs[${at}]`, name));
  const animations = readAnimations(top.fields('animations', {}));
  return { format: 'TexturePacker', pages, frames, animations, slices, related };
}
