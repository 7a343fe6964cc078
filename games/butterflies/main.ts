// A dance. It shows timelines with labels, the atlas builder, frame animation and tweens along paths.
import { clamp, createGame, type Game } from 'kinora';
import { addGalleryLink } from '../gallery-link.js';
import { pageOptions } from '../page-options.js';
import { showFailure } from '../show-failure.js';
import { baking } from './scenes/baking.js';
import { defineMeadow } from './scenes/meadow.js';
import { zoomFor } from './systems/fit-stage.js';
import { prepareAtlas } from './wing-beats.js';

addGalleryLink();

async function start(): Promise<Game> {
  const options = { fit: 'resize', background: '#171a45', ...pageOptions() } as const;
  const cover = document.querySelector('#baking') as HTMLElement;
  const bar = document.querySelector('progress') as HTMLProgressElement;

  // Baking takes longer on some machines than on others. A separate game keeps that time out of the dance's world.
  const waiting = await createGame({ ...options, scene: baking, parent: cover, label: 'Loading', autoFocus: false });
  const density = clamp(devicePixelRatio * zoomFor(waiting.world), 1.5, 2.5);
  const atlas = await prepareAtlas(density).buildInSlices({
    slice: 0.01,
    onProgress(fraction) {
      bar.value = fraction;
    },
  });
  const game = await createGame({ ...options, scene: defineMeadow(atlas), parent: 'main', label: 'Butterflies' });
  waiting.destroy();
  cover.remove();
  return game;
}

Object.assign(window, { game: await start().catch(showFailure) });
