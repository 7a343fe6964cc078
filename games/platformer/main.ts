// A platformer. It shows tile maps, collision, a camera with parallax, particles, saves and touch controls.
import { createGame } from 'kinora';
import { addGalleryLink, hideDuringPlay } from '../gallery-link.js';
import { pageOptions } from '../page-options.js';
import { showFailure } from '../show-failure.js';
import { title } from './scenes/title.js';
import { VIEW } from './screen/widgets.js';

const link = addGalleryLink();
const look = { ...VIEW, fit: 'contain', pixelArt: true, label: 'Foxglow, a platformer' } as const;
const game = await createGame({ scene: title, ...look, ...pageOptions() }).catch(showFailure);
hideDuringPlay(link, game);
Object.assign(window, { game });
