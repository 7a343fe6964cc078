import type { Game } from 'kinora';
import { Crowd } from '../components.js';
import { FrameGraph } from './frame-graph.js';

const SIZES = [100, 500, 1000, 2000, 5000, 10000, 20000, 50000, 100000];
const FRAMES_BETWEEN_REPORTS = 4;

const find = <Kind extends HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;

function report(game: Game, graph: FrameGraph): void {
  const { fps, path, drawCalls } = game.stats;
  find('fps').textContent = fps.toFixed(0);
  find('work').textContent = `${graph.medianWork.toFixed(1)} ms`;
  find('path').textContent = path;
  find('calls').textContent = drawCalls.toLocaleString('en');
  graph.draw();
}

/** Connects the page's slider, switch and graph to the game. */
export function connectPanel(game: Game, renderer: string): void {
  const slider = Object.assign(find<HTMLInputElement>('size'), { max: SIZES.length - 1 });
  slider.valueAsNumber = SIZES.indexOf(game.world.single(Crowd).size);
  const showSize = (): void => {
    find('count').textContent = slider.ariaValueText = SIZES[slider.valueAsNumber].toLocaleString('en');
  };
  slider.addEventListener('input', () => {
    // Send the value as input instead of writing to the world, so that a recording includes it.
    game.input.send({ type: 'set', component: Crowd.name, values: { size: SIZES[slider.valueAsNumber] } });
    showSize();
  });
  showSize();

  for (const choice of document.querySelectorAll<HTMLInputElement>('[name=renderer]')) {
    choice.checked = choice.value === renderer;
    choice.addEventListener('change', () => game.setRenderer(choice.value as 'auto'));
  }
  game.on('warning', (message) => {
    find('warning').textContent = message;
  });

  const graph = new FrameGraph(find('graph'));
  let lastStart: number | undefined;
  game.on('frame', ({ framesDrawn, frameCost }) => {
    const start = Number(document.timeline.currentTime);
    graph.add(start - (lastStart ?? start), frameCost * 1000);
    lastStart = start;
    if (framesDrawn % FRAMES_BETWEEN_REPORTS === 0) report(game, graph);
  });
  report(game, graph);
}
