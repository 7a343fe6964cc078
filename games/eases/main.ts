// A chart of every ease. It shows one timeline moving many entities, seeking, dragging, and a layout that fits any screen.
import { createGame } from 'kinora';
import { addGalleryLink } from '../gallery-link.js';
import { pageOptions } from '../page-options.js';
import { showFailure } from '../show-failure.js';
import { COLORS } from './look.js';
import { chart } from './scene.js';

addGalleryLink();

const label = 'Eases: Space plays and pauses, and the arrow keys, Home and End move the playhead';
const options = {
  scene: chart,
  parent: 'main',
  fit: 'resize',
  background: COLORS.page,
  label,
  ...pageOptions(),
} as const;
Object.assign(window, { game: await createGame(options).catch(showFailure) });
