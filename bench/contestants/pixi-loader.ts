import { Assets, type Texture } from 'pixi.js';
import { enterLoading } from '../page/loading-harness.js';

enterLoading(() => async (addresses) => {
  const textures = await Assets.load<Texture>([...addresses]);
  return {
    images: addresses.map((address) => textures[address].source.resource),
    free: () => Assets.unload([...addresses]),
  };
});
