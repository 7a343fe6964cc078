import { createGame } from 'kinora';
import { play } from './game.js';

await createGame({ scene: play, width: 800, height: 600, fit: 'contain', seed: Date.now() });
