import type { Game } from 'kinora';
import { connectSwitch } from '../../renderer-switch.js';
import { Crowd } from '../components.js';
import { FrameGraph } from './frame-graph.js';

const SIZES = [100, 500, 1000, 2000, 5000, 10000, 20000, 50000, 100000];
const FRAMES_BETWEEN_REPORTS = 4;
/** A paused game has no frames, but its count and its renderer can still change. A timer updates the labels then. */
const REFRESH_MILLISECONDS = 100;

const find = <Kind extends HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;

function show(id: string, text: string): void {
  if (find(id).textContent !== text) find(id).textContent = text;
}

/** Returns a function that brings the slider and its label up to date with the world. */
function connectSlider(game: Game): () => void {
  const slider = Object.assign(find<HTMLInputElement>('size'), { max: SIZES.length - 1 });
  const showSize = (size: number): void => {
    slider.ariaValueText = size.toLocaleString('en');
    show('count', slider.ariaValueText);
  };
  slider.addEventListener('input', () => {
    const size = SIZES[slider.valueAsNumber];
    // Send the value as input instead of writing to the world, so that a recording includes it.
    game.input.send({ type: 'set', component: Crowd.name, values: { size } });
    showSize(size);
  });
  let lastSize: number | undefined;
  return () => {
    const { size } = game.world.single(Crowd);
    if (size === lastSize) return;
    lastSize = size;
    const distances = SIZES.map((notch) => Math.abs(notch - size));
    slider.valueAsNumber = distances.indexOf(Math.min(...distances));
    showSize(size);
  };
}

/** Connects the page's slider, switch and graph to the game. */
export function connectPanel(game: Game, renderer: string): void {
  const [updateSlider, updateSwitch] = [connectSlider(game), connectSwitch(game, renderer)];
  game.on('warning', (message) => show('warning', message));

  const graph = new FrameGraph(find('graph'));
  let lastStart: number | undefined;
  game.on('frame', ({ framesDrawn, frameCost }) => {
    const start = Number(document.timeline.currentTime);
    graph.add(start - (lastStart ?? start), frameCost * 1000);
    lastStart = start;
    if (framesDrawn % FRAMES_BETWEEN_REPORTS === 0) refresh();
  });

  function refresh(): void {
    const { fps, path, drawCalls } = game.stats;
    show('fps', fps.toFixed(0));
    show('work', `${graph.medianWork.toFixed(1)} ms`);
    show('path', path);
    show('calls', drawCalls.toLocaleString('en'));
    updateSlider();
    updateSwitch();
    graph.draw();
  }
  refresh();
  setInterval(() => game.running || refresh(), REFRESH_MILLISECONDS);
}
