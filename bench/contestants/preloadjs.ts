import { CONNECTIONS, enterLoading } from '../page/loading-harness.js';

enterLoading((variant) => async (addresses) => {
  const queue = new createjs.LoadQueue(variant === 'requests');
  queue.setMaxConnections(CONNECTIONS);
  await new Promise((resolve) => {
    queue.on('complete', resolve);
    queue.loadManifest([...addresses]);
  });
  return {
    images: addresses.map((address) => queue.getResult(address) as HTMLImageElement),
    free: () => queue.destroy(),
  };
});
