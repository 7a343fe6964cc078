// A platformer. It shows tile maps, collision, a camera with parallax, particles, saves and touch controls.
import { createGame } from 'kinora';
import { pageOptions, showFailure } from '../page-options.js';
import { title } from './scenes/title.js';
import { VIEW } from './screen/widgets.js';

const look = { ...VIEW, fit: 'contain', pixelArt: true, label: 'Foxglow, a platformer' } as const;
Object.assign(window, { game: await createGame({ scene: title, ...look, ...pageOptions() }).catch(showFailure) });
