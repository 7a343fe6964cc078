// A stress test. It shows systems that work on columns, frames of one image, and changing renderer in mid-game.
import { createGame } from 'kinora';
import { pageOptions, showFailure } from '../page-options.js';
import { connectPanel } from './page/panel.js';
import { scene } from './scene.js';

const options = { scene, parent: '#stage', fit: 'contain', background: '#0c0e26', ...pageOptions() } as const;
const game = await createGame({ ...options, label: 'Thousands of drifting gems' }).catch(showFailure);
connectPanel(game, String(options.renderer));
Object.assign(window, { game });
