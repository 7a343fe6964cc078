import { isObject, type Parsed } from '../fields.js';
import { type Content, firstOf } from '../recognize.js';
import { readAsepriteSheet } from './aseprite.js';
import { readCreateJsSheet } from './createjs.js';
import { readLibGdxSheet } from './libgdx.js';
import { readSavedSheet, SAVED_FORMAT } from './saved-sheet.js';
import type { Sheet } from './sheet.js';
import { readStarlingSheet } from './starling.js';
import { readTexturePackerSheet } from './texture-packer.js';

function isAseprite({ frames, meta }: Parsed): boolean {
  const first = firstOf(frames);
  return (isObject(meta) && Array.isArray(meta.frameTags)) || (isObject(first) && 'duration' in first);
}

/** Detects an atlas's format from its structure, and reads it. Error messages are appended to "cannot load ...: ". */
export function readSheet({ syntax, value }: Content): Sheet {
  if (syntax === 'xml') return readStarlingSheet(value);
  if (syntax === 'text') return readLibGdxSheet(value);
  if (syntax === 'json' && isObject(value)) {
    if (value.format === SAVED_FORMAT) return readSavedSheet(value);
    if ('images' in value && !isObject(firstOf(value.frames))) return readCreateJsSheet(value);
    if (isAseprite(value)) return readAsepriteSheet(value);
    if ('frames' in value || 'textures' in value) return readTexturePackerSheet(value);
  }
  throw new SyntaxError('it is not an atlas: it lacks the "frames" of a CreateJS, TexturePacker or Aseprite file');
}
