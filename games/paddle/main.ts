// A brick-breaker. It shows scenes, a pause menu pushed over one, controls, tweens, timers and sound.
import { createGame } from 'kinora';
import { pageOptions, showFailure } from '../page-options.js';
import { title } from './scenes/title.js';

const options = { scene: title, fit: 'contain', label: 'Paddle, a brick-breaker', ...pageOptions() } as const;
Object.assign(window, { game: await createGame(options).catch(showFailure) });
