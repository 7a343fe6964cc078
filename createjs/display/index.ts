import { classic, flatten } from '../core/classic.js';
import { Bitmap as OwnBitmap } from './bitmap.js';
import { BitmapCache as OwnBitmapCache } from './bitmap-cache.js';
import { Container as OwnContainer } from './container.js';
import { DisplayObject as OwnDisplayObject } from './display-object.js';
import { DOMElement as OwnDOMElement } from './dom-element.js';
import { Shadow as OwnShadow } from './shadow.js';
import { Stage as OwnStage } from './stage.js';
import { StageGL as OwnStageGL } from './stage-gl.js';
import { VideoBuffer as OwnVideoBuffer } from './video-buffer.js';

export type { CacheOptions } from './bitmap-cache.js';
export type { PickMode } from './container.js';
export type { MaskShape } from './display-object.js';
export type { ImageSource } from './image-region.js';
export type { StageGLOptions } from './stage-gl.js';

export type DisplayObject = OwnDisplayObject;
export const DisplayObject = classic(OwnDisplayObject, 'EventDispatcher');
export type Container = OwnContainer;
export const Container = classic(OwnContainer, 'DisplayObject');
export type Stage = OwnStage;
export const Stage = classic(flatten(OwnStage, Container), 'Container');
export type StageGL = OwnStageGL;
export const StageGL = classic(OwnStageGL, 'Stage');
export type Bitmap = OwnBitmap;
export const Bitmap = classic(OwnBitmap, 'DisplayObject');
export type BitmapCache = OwnBitmapCache;
export const BitmapCache = classic(OwnBitmapCache);
export type Shadow = OwnShadow;
export const Shadow = classic(OwnShadow);
export type VideoBuffer = OwnVideoBuffer;
export const VideoBuffer = classic(OwnVideoBuffer);
export type DOMElement = OwnDOMElement;
export const DOMElement = classic(OwnDOMElement, 'DisplayObject');

/** The EaselJS release that the drop-in is compatible with. */
export const EaselJS = { version: 'NEXT', buildDate: 'Thu, 14 Sep 2017 22:19:48 GMT' };
