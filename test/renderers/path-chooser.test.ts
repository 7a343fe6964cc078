import { expect, test } from 'vitest';
import { PathChooser } from '../../renderers/canvas2d/path-chooser.js';

/** Runs a trial with these simulated costs, and returns the largest number of quads that drawImage had to draw. */
function tryOn(chooser, quads, { compositor, perQuad }) {
  const samples = [];
  chooser.choose(quads, {
    compositor: () => compositor,
    drawImage: (count) => samples.push(count) && 0.2 + count * perQuad,
  });
  return Math.max(...samples);
}

test('with no GPU the compositor stays, and finding out takes only a sample of the quads', () => {
  const chooser = new PathChooser();
  expect(tryOn(chooser, 10000, { compositor: 12, perQuad: 0.01 })).toBeLessThan(1000);
  expect(chooser.path).toBe('compositor');
});

test('drawImage is chosen where it is faster, and dropped when it stops being faster', () => {
  const chooser = new PathChooser();
  tryOn(chooser, 100, { compositor: 9, perQuad: 0.001 });
  expect(chooser.path).toBe('drawImage');
  tryOn(chooser, 50000, { compositor: 30, perQuad: 0.001 });
  expect(chooser.path).toBe('compositor');
});

test('a small saving does not cause a switch', () => {
  const chooser = new PathChooser();
  tryOn(chooser, 1000, { compositor: 10, perQuad: 0.009 });
  expect(chooser.path).toBe('compositor');
});

test('trials grow rare under a steady load, and come soon after it changes', () => {
  const chooser = new PathChooser();
  const trialsIn = (frames, load) => Array.from({ length: frames }, () => chooser.isDue(load)).filter(Boolean).length;
  expect([trialsIn(3000, 100), trialsIn(3000, 150), trialsIn(5, 1000)]).toEqual([4, 0, 1]);
});
