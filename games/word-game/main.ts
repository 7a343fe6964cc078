// A guessing game. It shows buttons, typed letters, an HTML panel on an entity, and playing by keyboard or screen reader.
import { createGame } from 'kinora';
import { addGalleryLink } from '../gallery-link.js';
import { pageOptions } from '../page-options.js';
import { showFailure } from '../show-failure.js';
import { puzzle } from './scenes/puzzle.js';

addGalleryLink();

const options = {
  scene: puzzle,
  parent: 'main',
  fit: 'contain',
  background: '#12304a',
  label: 'Word Game',
  ...pageOptions(),
} as const;
Object.assign(window, { game: await createGame(options).catch(showFailure) });
