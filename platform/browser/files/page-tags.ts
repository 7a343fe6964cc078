// Loads the files that need an HTML element or a `FontFace`: video, fonts, style sheets, scripts and JSONP.
import { type FontFaceInfo, Video } from '../../../engine/assets/media.js';
import { describe } from '../../../engine/describe.js';
import { createLiveTexture } from '../live-texture.js';

/** Rejects with the element's `error` event. */
function untilLoaded(element: HTMLElement, event: string, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    element.addEventListener(event, () => resolve());
    element.addEventListener('error', reject);
    signal.addEventListener('abort', () => reject(signal.reason));
  });
}

export async function loadVideo(key: string, source: Blob | URL, signal: AbortSignal): Promise<Video> {
  const src = source instanceof Blob ? URL.createObjectURL(source) : source.href;
  // Browsers let only a muted video start without a user gesture.
  const video = Object.assign(document.createElement('video'), {
    preload: 'auto',
    playsInline: true,
    muted: true,
    src,
  });
  signal.addEventListener('abort', () => {
    video.removeAttribute('src');
    video.load();
    URL.revokeObjectURL(src);
  });
  // iOS ignores `preload`, and fetches no video data until it is asked to.
  video.load();
  await untilLoaded(video, 'loadeddata', signal).catch((cause) => {
    throw new Error('it is a damaged video, or of a kind that this browser cannot play', { cause });
  });
  const texture = createLiveTexture(video, { key });
  signal.addEventListener('abort', () => Object.assign(texture.source, { released: true, unloaded: true }));
  return new Video(key, video, texture);
}

export async function addFont(
  { family, ...traits }: FontFaceInfo,
  source: Uint8Array | URL,
  signal: AbortSignal,
): Promise<void> {
  const data = source instanceof URL ? `url(${JSON.stringify(source.href)})` : (source as Uint8Array<ArrayBuffer>);
  const face = await new FontFace(family, data, traits).load().catch((cause) => {
    throw new Error(`the browser rejected the font: it is damaged, or its weight, style or range is not valid CSS`, {
      cause,
    });
  });
  signal.throwIfAborted();
  document.fonts.add(face);
  signal.addEventListener('abort', () => document.fonts.delete(face));
}

export async function addStyles(url: URL, css: string | undefined, signal: AbortSignal): Promise<void> {
  const element =
    css === undefined
      ? Object.assign(document.createElement('link'), { rel: 'stylesheet', href: url.href })
      : Object.assign(document.createElement('style'), { textContent: css });
  const loaded = untilLoaded(element, 'load', signal).then(
    () => true,
    () => false,
  );
  signal.throwIfAborted();
  signal.addEventListener('abort', () => element.remove());
  document.head.append(element);
  // A Content Security Policy may forbid inline styles and still allow a `<link>`.
  if (css !== undefined && !element.sheet) return addStyles(url, undefined, signal);
  if (!(await loaded)) throw new Error('it could not be fetched, or one of its @import rules failed');
}

export async function runScript(url: URL, signal: AbortSignal): Promise<void> {
  const type = url.pathname.endsWith('.mjs') ? 'module' : '';
  const script = Object.assign(document.createElement('script'), { src: url.href, type });
  const loaded = untilLoaded(script, 'load', signal);
  if (!signal.aborted) document.head.append(script);
  await loaded.finally(() => script.remove());
}

/** Any existing global with the callback's name is restored afterwards. */
export async function runJsonp(url: URL, callback: string, signal: AbortSignal): Promise<unknown> {
  const original = Object.getOwnPropertyDescriptor(window, callback);
  const values: unknown[] = [];
  Object.defineProperty(window, callback, {
    value: (value: unknown) => values.push(value),
    ...(!original && { configurable: true, writable: true }),
  });
  try {
    await runScript(url, signal);
  } finally {
    if (original) Object.defineProperty(window, callback, original);
    else Reflect.deleteProperty(window, callback);
  }
  if (values.length === 0) throw new Error(`it does not call ${describe(callback)}`);
  return values[0];
}
