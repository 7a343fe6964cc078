// Collects the facts about files that refer to no other files: images, fonts, sounds, videos and text.
import { imageMeta } from 'image-meta';
import { hasAscii } from '../../assets/formats/bytes.js';
import { faceOfFileName } from '../../assets/formats/font-faces.js';
import { sniff } from '../../assets/formats/sniff.js';
import { readSoundHeader } from '../../assets/formats/sound/sound-header.js';
import { readVideoSize } from '../../assets/formats/video-size.js';
import type { AssetFile } from '../../engine/assets/asset-file.js';
import type { AssetType } from '../../engine/assets/asset-options.js';
import type { Texture } from '../../engine/drawing/texture.js';
import type { Facts, InspectedFile } from './inspected-file.js';

const FONT_SIGNATURES = { wOFF: 'woff', wOF2: 'woff2', OTTO: 'otf' };

async function imageFacts(inspected: InspectedFile, { bytes }: AssetFile): Promise<Facts> {
  const { width, height } = (await inspected.load({ type: 'image' })) as Texture;
  return { kind: 'image', format: sniff(bytes) === 'svg' ? 'svg' : imageMeta(bytes).type, width, height };
}

async function fontFacts(inspected: InspectedFile, { bytes }: AssetFile): Promise<Facts> {
  await inspected.load({ type: 'font' });
  const [, format = 'ttf'] = Object.entries(FONT_SIGNATURES).find(([signature]) => hasAscii(bytes, 0, signature)) ?? [];
  return { kind: 'webfont', format, ...faceOfFileName(inspected.key) };
}

async function textFacts(_: InspectedFile, file: AssetFile): Promise<Facts> {
  const lines = (await file.text()).split(/\r\n?|\n/);
  return { kind: 'text', lineCount: lines.length - (lines.at(-1) ? 0 : 1) };
}

type Describe = (inspected: InspectedFile, file: AssetFile) => Facts | Promise<Facts>;

export const FACTS_BY_TYPE: Readonly<Partial<Record<AssetType | 'html', Describe>>> = {
  image: imageFacts,
  svg: imageFacts,
  font: fontFacts,
  sound: (_, { bytes }) => ({ kind: 'audio', ...readSoundHeader(bytes) }),
  video: (_, { bytes }) => ({ kind: 'video', ...readVideoSize(bytes) }),
  text: textFacts,
  css: textFacts,
  html: textFacts,
  binary: () => ({ kind: 'binary' }),
};
