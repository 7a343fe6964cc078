import { enterTweens } from '../page/tween-harness.js';

enterTweens(async (trips) => {
  const places = trips.map(({ from, to, seconds }) => {
    const place = { ...from };
    createjs.Tween.get(place, { loop: -1, bounce: true }).to(to, 1000 * seconds, createjs.Ease.quadInOut);
    return place;
  });
  createjs.Ticker.removeAllEventListeners('tick');
  return { step: () => createjs.Tween.tick(1000 / 60, false), placeOf: (index) => places[index] };
});
