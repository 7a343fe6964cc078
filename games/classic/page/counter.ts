import * as createjs from 'kinora/createjs';

const FRAMES_BETWEEN_READINGS = 15;

/** Creates a frame counter. It is cached, because `StageGL` draws only cached text. */
export function makeCounter(): { view: createjs.Container; label: createjs.Text } {
  const view = new createjs.Container().set({ x: 14, y: 14 });
  const plate = new createjs.Shape();
  plate.graphics.beginFill('rgba(3, 20, 31, 0.6)').drawRoundRect(0, 0, 210, 32, 16);
  const label = new createjs.Text('', '600 15px system-ui, sans-serif', '#e6fbff');
  view.addChild(plate, label.set({ x: 105, y: 17, textAlign: 'center', textBaseline: 'middle' }));
  view.cache(0, 0, 210, 32);
  let frames = 0;
  view.on('tick', () => {
    if (frames % FRAMES_BETWEEN_READINGS === 0) {
      const rate = createjs.Ticker.getMeasuredFPS();
      label.text = `${rate > 0 ? `${Math.round(rate)} fps, ` : ''}frame ${frames}`;
      view.updateCache();
    }
    frames++;
  });
  return { view, label };
}
