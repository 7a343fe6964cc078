// Four minutes against thousands. It shows crowds of colliding bodies, particles, a camera, saves and a layout for any screen.
import { createGame } from 'kinora';
import { addGalleryLink, hideDuringPlay } from '../gallery-link.js';
import { pageOptions } from '../page-options.js';
import { showFailure } from '../show-failure.js';
import { title } from './scenes/title.js';

const link = addGalleryLink();
const options = { scene: title, fit: 'resize', label: 'Swarm, a survival game', ...pageOptions() } as const;
const game = await createGame(options).catch(showFailure);
hideDuringPlay(link, game);
Object.assign(window, { game });
