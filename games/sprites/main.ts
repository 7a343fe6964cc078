// A stress test. It shows systems that work on columns, frames of one image, and changing renderer in mid-game.
import { createGame } from 'kinora';
import { addGalleryLink } from '../gallery-link.js';
import { pageOptions } from '../page-options.js';
import { showFailure } from '../show-failure.js';
import { connectPanel } from './page/panel.js';
import { scene } from './scene.js';

addGalleryLink();

const options = { scene, parent: '#stage', fit: 'contain', background: '#0c0e26', ...pageOptions() } as const;
const game = await createGame({ ...options, label: 'Thousands of drifting gems' }).catch(showFailure);
connectPanel(game, String(options.renderer));
Object.assign(window, { game });
