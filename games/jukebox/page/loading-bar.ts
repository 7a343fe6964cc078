import type { LoadingScreen } from 'kinora';

/** A level meter that fills as the sounds arrive. */
export const loadingBar: LoadingScreen = (element) => {
  const title = Object.assign(document.createElement('strong'), { textContent: 'Jukebox' });
  const bar = Object.assign(document.createElement('div'), { role: 'progressbar', ariaLabel: 'Loading sounds' });
  const note = document.createElement('span');
  element.className = 'loading';
  element.append(title, bar, note);
  return {
    update({ share, bytes }) {
      bar.style.setProperty('--share', `${100 * share}%`);
      bar.ariaValueNow = `${Math.floor(100 * share)}`;
      note.textContent = `Loading sounds: ${Math.round(bytes / 1000)} kB`;
    },
  };
};
