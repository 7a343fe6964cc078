// Four minutes against thousands. It shows crowds of colliding bodies, particles, a camera, saves and a layout for any screen.
import { createGame } from 'kinora';
import { pageOptions, showFailure } from '../page-options.js';
import { title } from './scenes/title.js';

const options = { scene: title, fit: 'resize', label: 'Swarm, a survival game', ...pageOptions() } as const;
Object.assign(window, { game: await createGame(options).catch(showFailure) });
