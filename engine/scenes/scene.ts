import type { Texture } from '../drawing/texture.js';
import {
  aBoolean,
  aboveZero,
  aFunction,
  aList,
  anObject,
  aString,
  check,
  checkOptions,
  oneOf,
  type Rule,
} from '../rules.js';
import type { Sound } from '../sound.js';
import type { System, World } from '../world.js';

/** A file to load, with what its name and header do not tell. */
export interface AssetOptions {
  readonly src: string;
  /** Needed only for a sound whose address has no extension. */
  readonly type?: 'image' | 'sound';
  /** For an image: overrides the game's `pixelArt` option. */
  readonly pixelArt?: boolean;
  /** For an image: its pixels to one CSS pixel. 2 for art that is drawn at twice its size, for dense screens. */
  readonly density?: number;
  /** For a sound: its length in seconds. Needed unless it is WAV, Ogg or MP3. */
  readonly duration?: number;
}

export type AssetList = Readonly<Record<string, string | AssetOptions>>;

export const SOUND_EXTENSIONS = ['wav', 'mp3', 'ogg', 'oga', 'opus', 'm4a', 'aac', 'flac', 'weba', 'webm'] as const;

type SoundAddress = `${string}.${(typeof SOUND_EXTENSIONS)[number]}${'' | `?${string}`}` | `data:audio/${string}`;
type AssetAt<Address extends string> = Lowercase<Address> extends SoundAddress ? Sound : Texture;
type AssetFor<Entry> = Entry extends string
  ? AssetAt<Entry>
  : Entry extends { type: 'sound' }
    ? Sound
    : Entry extends { type: 'image' }
      ? Texture
      : Entry extends { src: infer Address extends string }
        ? AssetAt<Address>
        : never;

/** What a list of files has become once loaded. */
export type Assets<List extends AssetList> = { readonly [Name in keyof List]: AssetFor<List[Name]> };

export interface SceneOptions<List extends AssetList> {
  /** Shown in errors and to tests. */
  readonly name?: string;
  /** Files to load before `setup`, by the names that they will have. */
  readonly assets?: List;
  /** Spawns what the scene starts with. */
  setup?(world: World, assets: Assets<List>): void;
  /** Run in this order in every step while the scene is on top. */
  readonly systems?: readonly System[];
  /** Runs when the scene ends, before its entities are despawned. */
  teardown?(world: World, assets: Assets<List>): void;
}

/** A screen or a level. It holds no state, so several games can use one at once. */
export interface Scene<List extends AssetList = AssetList> {
  readonly name: string;
  readonly assets: List;
  readonly systems: readonly System[];
  /** @internal */
  readonly setup?: (world: World, assets: never) => void;
  /** @internal */
  readonly teardown?: (world: World, assets: never) => void;
}

/** The stack of scenes. Changes apply in order at the end of the step, once their assets have loaded. */
export interface Scenes {
  /** The scene on top. */
  readonly current: Scene;
  /** Ends every scene on the stack and starts this one. */
  switch(scene: Scene): void;
  /** Starts a scene over the current one, which is still drawn but whose systems, tweens and timers wait. */
  push(scene: Scene): void;
  /** Ends the top scene and carries on with the one under it. */
  pop(): void;
  /** Ends the top scene and starts it afresh. */
  restart(): void;
}

export const aScene: Rule = {
  expects: 'a scene made by defineScene',
  accepts: (value) => Object.isFrozen(value) && Array.isArray((value as Scene | undefined)?.systems),
};

const anAddress: Rule = { expects: "a file's address", accepts: (value) => typeof value === 'string' && value !== '' };

/** Declares a scene. The type of each asset follows from its file's extension. */
export function defineScene<const List extends AssetList = Record<never, string>>(
  options: SceneOptions<List>,
): Scene<List> {
  checkOptions('defineScene', options, {
    name: aString,
    assets: anObject,
    setup: aFunction,
    systems: aList,
    teardown: aFunction,
  });
  const { name = '', assets = {} as List, systems = [], setup, teardown } = options;
  for (const [index, system] of systems.entries()) check(`defineScene: systems[${index}]`, system, aFunction);
  for (const [key, entry] of Object.entries(assets)) {
    const subject = `defineScene: the asset "${key}"`;
    const described = anObject.accepts(entry);
    if (described) {
      checkOptions(subject, entry, {
        src: anAddress,
        type: oneOf('image', 'sound'),
        pixelArt: aBoolean,
        density: aboveZero,
        duration: aboveZero,
      });
    }
    check(subject, described ? (entry as AssetOptions).src : entry, anAddress);
  }
  return Object.freeze({ name, assets, systems: [...systems], setup, teardown });
}
