import { gsap } from 'gsap';
import { enterTweens } from '../page/tween-harness.js';

enterTweens(async (trips) => {
  gsap.ticker.remove(gsap.updateRoot);
  const start = gsap.globalTimeline.time();
  const positions = trips.map(({ from, to, seconds }) => {
    const position = { ...from };
    gsap.to(position, { ...to, duration: seconds, ease: 'power1.inOut', repeat: -1, yoyo: true });
    return position;
  });
  let steps = 0;
  return { step: () => gsap.updateRoot(start + ++steps / 60), positionOf: (index) => positions[index] };
});
