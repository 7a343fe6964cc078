import { Assets, type Texture } from 'pixi.js';
import { enterLoading } from '../page/loading-harness.js';

enterLoading(() => async (urls) => {
  const textures = await Assets.load<Texture>([...urls]);
  return {
    images: urls.map((url) => textures[url].source.resource),
    free: () => Assets.unload([...urls]),
  };
});
