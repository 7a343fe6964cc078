import { classic } from '../core/classic.js';
import { Sprite as OwnSprite } from './sprite.js';
import { SpriteSheet as OwnSpriteSheet } from './sprite-sheet.js';
import { SpriteSheetBuilder as OwnSpriteSheetBuilder } from './sprite-sheet-builder.js';

export type {
  NextAnimation,
  SpriteSheetAnimation,
  SpriteSheetAnimationData,
  SpriteSheetData,
  SpriteSheetFrame,
  SpriteSheetGrid,
} from './sheet-data.js';
export type { SymbolBounds } from './sprite-sheet-builder.js';
export { SpriteSheetUtils } from './sprite-sheet-utils.js';

export type Sprite = OwnSprite;
export const Sprite = classic(OwnSprite, 'DisplayObject');
/** The name that `Sprite` had before 0.7. */
export const BitmapAnimation = Sprite;
export type SpriteSheet = OwnSpriteSheet;
export const SpriteSheet = classic(OwnSpriteSheet, 'EventDispatcher');
export type SpriteSheetBuilder = OwnSpriteSheetBuilder;
export const SpriteSheetBuilder = classic(OwnSpriteSheetBuilder, 'EventDispatcher');
