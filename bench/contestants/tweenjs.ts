import { enterTweens } from '../page/tween-harness.js';

enterTweens(async (trips) => {
  const positions = trips.map(({ from, to, seconds }) => {
    const position = { ...from };
    createjs.Tween.get(position, { loop: -1, bounce: true }).to(to, 1000 * seconds, createjs.Ease.quadInOut);
    return position;
  });
  createjs.Ticker.removeAllEventListeners('tick');
  return { step: () => createjs.Tween.tick(1000 / 60, false), positionOf: (index) => positions[index] };
});
