import type { LoadingView } from '../../../assets/loading/scene-files.js';
import type { Scene } from '../../../engine/scenes/scene.js';

/** A custom loading screen. It fills `element`, which covers the game while a scene loads and is removed afterwards. */
export type LoadingScreen = (element: HTMLElement, scene: Scene) => Partial<LoadingView> | undefined;

/** A progress bar on a dark overlay. It fades in after a delay, so that a quick load shows nothing. */
const showBar: LoadingScreen = (element) => {
  const [track, bar] = [document.createElement('div'), document.createElement('div')];
  element.style.cssText += 'display:grid;place-items:center;background:#0d1017d9';
  track.style.cssText = 'width:min(50%,320px);height:8px;border-radius:4px;overflow:hidden;background:#ffffff30';
  bar.style.cssText = 'width:0;height:100%;border-radius:4px;background:#fff;transition:width .12s linear';
  track.setAttribute('role', 'progressbar');
  track.setAttribute('aria-label', 'Loading');
  element.appendChild(track).append(bar);
  element.animate({ opacity: [0, 1] }, { delay: 150, duration: 200, fill: 'backwards' });
  return {
    update({ share }) {
      bar.style.width = `${100 * share}%`;
      track.setAttribute('aria-valuenow', `${Math.floor(100 * share)}`);
    },
  };
};

/** `layer` covers the canvas once its `align` has been called. */
export function openLoadingScreen(
  layer: { readonly element: HTMLElement; align(): void },
  scene: Scene,
  screen: LoadingScreen = showBar,
): LoadingView {
  const element = document.createElement('div');
  element.style.cssText = 'position:absolute;inset:0;z-index:2147483647;pointer-events:auto;';
  layer.align();
  layer.element.append(element);
  const view = screen(element, scene);
  return {
    update(progress) {
      layer.align();
      view?.update?.(progress);
    },
    close() {
      element.remove();
      view?.close?.();
    },
  };
}
