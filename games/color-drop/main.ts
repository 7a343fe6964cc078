// A matching game. It shows Draggable, entity events, shadows, and finding the entity under a point.
import { createGame } from 'kinora';
import { addGalleryLink } from '../gallery-link.js';
import { pageOptions } from '../page-options.js';
import { showFailure } from '../show-failure.js';
import { board } from './scenes/board.js';

addGalleryLink();

const label = 'Colour Drop: drag each block to the slot of its colour';
const options = {
  scene: board,
  parent: 'main',
  fit: 'contain',
  background: '#fbf3e4',
  label,
  ...pageOptions(),
} as const;
Object.assign(window, { game: await createGame(options).catch(showFailure) });
