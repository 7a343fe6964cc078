import { CONNECTIONS, enterLoading } from '../page/loading-harness.js';

enterLoading((variant) => async (urls) => {
  const queue = new createjs.LoadQueue(variant === 'requests');
  queue.setMaxConnections(CONNECTIONS);
  await new Promise((resolve) => {
    queue.on('complete', resolve);
    queue.loadManifest([...urls]);
  });
  return {
    images: urls.map((url) => queue.getResult(url) as HTMLImageElement),
    free: () => queue.destroy(),
  };
});
