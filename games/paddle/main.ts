// A brick-breaker. It shows scenes, a pause menu pushed over one, controls, tweens, timers and sound.
import { createGame } from 'kinora';
import { addGalleryLink, hideDuringPlay } from '../gallery-link.js';
import { pageOptions } from '../page-options.js';
import { showFailure } from '../show-failure.js';
import { title } from './scenes/title.js';

const link = addGalleryLink();
const options = { scene: title, fit: 'contain', label: 'Paddle, a brick-breaker', ...pageOptions() } as const;
const game = await createGame(options).catch(showFailure);
hideDuringPlay(link, game);
Object.assign(window, { game });
