import { createLoader } from 'kinora';
import { CONNECTIONS, enterLoading } from '../page/loading-harness.js';

enterLoading(() => async (urls) => {
  const loader = createLoader({ connections: CONNECTIONS });
  const textures = await loader.loadAll(urls as readonly `${string}.png`[]);
  return { images: textures.map(({ source }) => source.image as ImageBitmap), free: () => loader.unload() };
});
