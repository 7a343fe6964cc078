import { Asset } from './asset.js';

/** A loaded sound. Play it with `playSound`. */
export class Sound extends Asset {
  /** In seconds, as declared or as the file's header gives it, so every host agrees. */
  readonly duration: number;

  constructor(key: string, duration: number) {
    super(key);
    this.duration = duration;
  }
}
