import { gsap } from 'gsap';
import { enterTweens } from '../page/tween-harness.js';

enterTweens(async (trips) => {
  gsap.ticker.remove(gsap.updateRoot);
  const start = gsap.globalTimeline.time();
  const places = trips.map(({ from, to, seconds }) => {
    const place = { ...from };
    gsap.to(place, { ...to, duration: seconds, ease: 'power1.inOut', repeat: -1, yoyo: true });
    return place;
  });
  let steps = 0;
  return { step: () => gsap.updateRoot(start + ++steps / 60), placeOf: (index) => places[index] };
});
