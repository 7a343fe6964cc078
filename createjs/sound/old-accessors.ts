import { AbstractSoundInstance } from './abstract-sound-instance.js';

/** Maps the suffix of each `get` and `set` method from before 1.0 to its property. */
const PROPERTIES = {
  Volume: 'volume',
  Pan: 'pan',
  Mute: 'muted',
  Muted: 'muted',
  Paused: 'paused',
  Position: 'position',
  StartTime: 'startTime',
  Duration: 'duration',
  Loop: 'loop',
  Playback: 'playbackResource',
  PlaybackResource: 'playbackResource',
} as const;

type PropertyName = keyof typeof PROPERTIES;
type PropertyValue<Key extends PropertyName> = AbstractSoundInstance[(typeof PROPERTIES)[Key]];

/** An instance's methods from before 1.0. `pause` and `resume` return whether they changed anything. */
export type OldAccessors = { [Key in PropertyName as `get${Key}`]: () => PropertyValue<Key> } & {
  [Key in PropertyName as `set${Key}`]: (value: PropertyValue<Key>) => SoundInstance;
} & { pause(): boolean; resume(): boolean };

/** A sound instance, as `Sound` returns it. */
export type SoundInstance = AbstractSoundInstance & OldAccessors;

export function addOldAccessors(): void {
  const methods = AbstractSoundInstance.prototype as unknown as Record<string, unknown>;
  for (const [name, property] of Object.entries(PROPERTIES)) {
    methods[`get${name}`] = function (this: AbstractSoundInstance) {
      return this[property];
    };
    methods[`set${name}`] = function (this: AbstractSoundInstance, value: unknown) {
      return Object.assign(this, { [property]: value });
    };
  }
  for (const name of ['pause', 'resume']) {
    methods[name] = function (this: AbstractSoundInstance) {
      const before = this.paused;
      this.paused = name === 'pause';
      return this.paused !== before;
    };
  }
}
