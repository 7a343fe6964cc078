import { Classic } from '../core/classic.js';
import { contextOf, createCanvas } from '../core/create-canvas.js';

/** Keeps a video's last frame, so that a `Bitmap` of it does not flicker while it seeks or loops. */
export class VideoBuffer extends Classic {
  readyState: number;
  /** @internal */
  _video: HTMLVideoElement;
  /** @internal */
  _canvas: HTMLCanvasElement | null = null;
  /** @internal */
  _lastTime = -1;

  constructor(video: HTMLVideoElement) {
    super();
    this._video = video;
    this.readyState = video.readyState;
    if (this.readyState < video.HAVE_CURRENT_DATA)
      video.addEventListener('canplaythrough', () => Object.assign(this, { readyState: video.HAVE_CURRENT_DATA }));
  }

  getImage(): HTMLCanvasElement | undefined {
    const video = this._video;
    if (this.readyState < video.HAVE_CURRENT_DATA) return undefined;
    this._canvas ||= createCanvas(video.videoWidth, video.videoHeight);
    if (video.readyState >= video.HAVE_CURRENT_DATA && video.currentTime !== this._lastTime) {
      const { width, height } = this._canvas;
      contextOf(this._canvas).clearRect(0, 0, width, height);
      contextOf(this._canvas).drawImage(video, 0, 0, width, height);
      this._lastTime = video.currentTime;
    }
    return this._canvas;
  }
}
