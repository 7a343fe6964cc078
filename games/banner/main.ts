// An advert, twice on one page. It shows shapes, styled text, layered tweens, a button and the reduced-motion setting.
import { createGame } from 'kinora';
import { addGalleryLink } from '../gallery-link.js';
import { pageOptions } from '../page-options.js';
import { showFailure } from '../show-failure.js';
import { defineBanner, HEIGHT, WIDTH } from './scene.js';
import { THEMES } from './themes.js';

addGalleryLink();

const starting = Object.entries(THEMES).map(([name, theme]) =>
  createGame({
    scene: defineBanner(theme),
    parent: `#${name}`,
    width: WIDTH,
    height: HEIGHT,
    fit: 'contain',
    role: 'region',
    label: `Advert for balloon flights at ${name}`,
    autoFocus: false,
    ...pageOptions(),
  }),
);
const games = await Promise.all(starting).catch(showFailure);
Object.assign(window, { games, game: games[0] });
