// A sound mixer. It shows a loading screen, audio sprites, a music loop, buses, voice limits and positional audio.
import { createGame } from 'kinora';
import { addGalleryLink } from '../gallery-link.js';
import { pageOptions } from '../page-options.js';
import { showFailure } from '../show-failure.js';
import { COLORS } from './look.js';
import { loadingBar } from './page/loading-bar.js';
import { jukebox } from './scene.js';

addGalleryLink();

const label = 'Jukebox: 1 to 8 play the pads, M the music, C a chime and B the bee, which the arrow keys move';
const game = createGame({
  scene: jukebox,
  parent: 'main',
  fit: 'resize',
  background: COLORS.page,
  loadingScreen: loadingBar,
  label,
  ...pageOptions(),
});
Object.assign(window, { game: await game.catch(showFailure) });
