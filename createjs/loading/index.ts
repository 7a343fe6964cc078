import { classic, flatten } from '../core/classic.js';
import { LoadItem as OwnLoadItem } from './load-item.js';
import { AbstractLoader as OwnAbstractLoader } from './loaders/abstract-loader.js';
import {
  BinaryLoader as OwnBinaryLoader,
  JSONLoader as OwnJSONLoader,
  TextLoader as OwnTextLoader,
  XMLLoader as OwnXMLLoader,
} from './loaders/data-loaders.js';
import {
  CSSLoader as OwnCSSLoader,
  JavaScriptLoader as OwnJavaScriptLoader,
  SVGLoader as OwnSVGLoader,
} from './loaders/element-loaders.js';
import { FontLoader as OwnFontLoader } from './loaders/font-loader.js';
import { JSONPLoader as OwnJSONPLoader } from './loaders/jsonp-loader.js';
import {
  ManifestLoader as OwnManifestLoader,
  SpriteSheetLoader as OwnSpriteSheetLoader,
} from './loaders/list-loaders.js';
import {
  AbstractMediaLoader as OwnAbstractMediaLoader,
  ImageLoader as OwnImageLoader,
  SoundLoader as OwnSoundLoader,
  VideoLoader as OwnVideoLoader,
} from './loaders/media-loaders.js';
import { ProgressEvent as OwnProgressEvent } from './progress-event.js';
import { builtInLoaders, LoadQueue as OwnLoadQueue } from './queue/load-queue.js';
import { AbstractRequest as OwnAbstractRequest } from './requests/abstract-request.js';
import { MediaTagRequest as OwnMediaTagRequest, TagRequest as OwnTagRequest } from './requests/tag-request.js';
import { XHRRequest as OwnXHRRequest } from './requests/xhr-request.js';

export { DomUtils, Elements } from './elements.js';
export type { FontDefinition, LoadSource } from './load-item.js';
export type { LoadedItem, ResultFormatter } from './loaders/abstract-loader.js';
export type { LoaderClass, PreloadCallback, PreloadPlugin } from './queue/load-queue.js';
export type { Manifest } from './queue/resolve-item.js';
export type { FileEvent } from './queue/scheduler.js';
export { DataUtils, Methods, RequestUtils, Types } from './types.js';
export { type ParsedURL, URLUtils } from './urls.js';

/** The PreloadJS release that the drop-in is compatible with. */
export const PreloadJS = { version: 'NEXT', buildDate: 'Thu, 14 Sep 2017 22:19:45 GMT' };

export type LoadItem = OwnLoadItem;
export const LoadItem = classic(OwnLoadItem);
export type ProgressEvent = OwnProgressEvent;
export const ProgressEvent = classic(OwnProgressEvent, 'Event');
export type AbstractRequest = OwnAbstractRequest;
export const AbstractRequest = classic(OwnAbstractRequest, 'EventDispatcher');
export type TagRequest = OwnTagRequest;
export const TagRequest = classic(OwnTagRequest, 'AbstractRequest');
export type MediaTagRequest = OwnMediaTagRequest;
export const MediaTagRequest = classic(OwnMediaTagRequest, 'TagRequest');
export type XHRRequest = OwnXHRRequest;
export const XHRRequest = classic(OwnXHRRequest, 'AbstractRequest');
export type AbstractLoader = OwnAbstractLoader;
export const AbstractLoader = classic(OwnAbstractLoader, 'EventDispatcher');
export type LoadQueue = OwnLoadQueue;
export const LoadQueue = classic(flatten(OwnLoadQueue, AbstractLoader), 'AbstractLoader');
export type TextLoader = OwnTextLoader;
export const TextLoader = classic(OwnTextLoader, 'AbstractLoader');
export type BinaryLoader = OwnBinaryLoader;
export const BinaryLoader = classic(OwnBinaryLoader, 'AbstractLoader');
export type JSONLoader = OwnJSONLoader;
export const JSONLoader = classic(OwnJSONLoader, 'AbstractLoader');
export type XMLLoader = OwnXMLLoader;
export const XMLLoader = classic(OwnXMLLoader, 'AbstractLoader');
export type JavaScriptLoader = OwnJavaScriptLoader;
export const JavaScriptLoader = classic(OwnJavaScriptLoader, 'AbstractLoader');
export type CSSLoader = OwnCSSLoader;
export const CSSLoader = classic(OwnCSSLoader, 'AbstractLoader');
export type SVGLoader = OwnSVGLoader;
export const SVGLoader = classic(OwnSVGLoader, 'AbstractLoader');
export type ImageLoader = OwnImageLoader;
export const ImageLoader = classic(OwnImageLoader, 'AbstractLoader');
export type AbstractMediaLoader = OwnAbstractMediaLoader;
export const AbstractMediaLoader = classic(OwnAbstractMediaLoader, 'AbstractLoader');
export type SoundLoader = OwnSoundLoader;
export const SoundLoader = classic(OwnSoundLoader, 'AbstractMediaLoader');
export type VideoLoader = OwnVideoLoader;
export const VideoLoader = classic(OwnVideoLoader, 'AbstractMediaLoader');
export type JSONPLoader = OwnJSONPLoader;
export const JSONPLoader = classic(OwnJSONPLoader, 'AbstractLoader');
export type FontLoader = OwnFontLoader;
export const FontLoader = classic(OwnFontLoader, 'AbstractLoader');
export type ManifestLoader = OwnManifestLoader;
export const ManifestLoader = classic(OwnManifestLoader, 'AbstractLoader');
export type SpriteSheetLoader = OwnSpriteSheetLoader;
export const SpriteSheetLoader = classic(OwnSpriteSheetLoader, 'AbstractLoader');

builtInLoaders.push(
  FontLoader,
  ImageLoader,
  JavaScriptLoader,
  CSSLoader,
  JSONLoader,
  JSONPLoader,
  SoundLoader,
  ManifestLoader,
  SpriteSheetLoader,
  XMLLoader,
  SVGLoader,
  BinaryLoader,
  VideoLoader,
  TextLoader,
);
