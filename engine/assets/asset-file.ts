import type { AssetOptions } from './asset-options.js';
import type { AssetFor } from './asset-types.js';

/** XML as plain data, the same on every host. */
export interface XmlElement {
  readonly name: string;
  /** It has no prototype, so any name is only a name. */
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly XmlElement[];
  /** All the text in it and below it. */
  readonly text: string;
  /** Where it begins in its file, from 1. */
  readonly line: number;
}

/** What a function that makes an asset can ask of the loader. */
export interface AssetTask {
  /** Loads another asset, which is kept as long as this one is. */
  load<const Entry extends string | AssetOptions>(entry: Entry): Promise<AssetFor<Entry>>;
  /** Says what share of its own work is done. */
  progress(share: number): void;
  /** Aborted when loading is cancelled, or later when the asset is unloaded. */
  readonly signal: AbortSignal;
}

/** Makes an asset that has no file, behind the loading screen. */
export type AssetMaker = (task: AssetTask) => unknown;

/** A file that has arrived. What it loads is relative to it. */
export interface AssetFile extends Pick<AssetTask, 'load' | 'signal'> {
  /** Its address from the loader's base, which is the same on every host. */
  readonly src: string;
  readonly bytes: Uint8Array;
  /** What the server called it, or ''. */
  readonly mimeType: string;
  text(): Promise<string>;
  json(): Promise<unknown>;
  xml(): Promise<XmlElement>;
}

/** Reads files of one format. What it throws is reported with the file's name. */
export type AssetFormat = (file: AssetFile) => unknown;
