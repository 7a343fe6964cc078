// Shows each visual effect with live controls. The effects are in demos/, a few lines each.
import { createGame } from 'kinora';
import { addGalleryLink } from '../gallery-link.js';
import { pageOptions } from '../page-options.js';
import { showFailure } from '../show-failure.js';
import { connectMeter } from './page/meter.js';
import { connectPanel } from './page/panel.js';
import { scene } from './scene.js';

addGalleryLink();

const options = { scene, parent: '#stage', fit: 'contain', background: '#090a24', ...pageOptions() } as const;
const game = await createGame({ ...options, label: 'A balloon over a lake at dusk' }).catch(showFailure);
connectPanel(game);
connectMeter(game, String(options.renderer));
Object.assign(window, { game });
