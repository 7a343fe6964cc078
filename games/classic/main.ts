// A page in plain CreateJS style: a display list, tweens, a movie clip baked into a sprite sheet, and the ticker.
import * as createjs from 'kinora/createjs';
import { pageOptions } from '../page-options.js';
import { makeCounter } from './page/counter.js';
import { makeRipple, makeScenery } from './page/scenery.js';
import { Shoal } from './page/shoal.js';

const { renderer, seed = 1, autoStart } = pageOptions();
const shoal = new Shoal(1500, seed);
const counter = makeCounter();
const tank = new createjs.Container();
tank.addChild(makeScenery(), shoal, counter.view);

let stage: createjs.Stage | undefined;

/** A canvas keeps its first kind of context, so each stage gets a new one. */
function openStage(kind: string): void {
  if (stage) {
    stage.enableDOMEvents(false);
    createjs.Touch.disable(stage);
  }
  const old = document.getElementById('tank') as HTMLCanvasElement;
  const canvas = old.cloneNode() as HTMLCanvasElement;
  old.replaceWith(canvas);
  stage = kind === 'webgl' ? new createjs.StageGL(canvas, { antialias: true }) : new createjs.Stage(canvas);
  createjs.Touch.enable(stage);
  stage.addChild(tank);
  stage.on('stagemousemove', ({ stageX, stageY }: createjs.MouseEvent) => shoal.lure(stageX, stageY));
  stage.on('mouseleave', () => shoal.release());
  stage.on('stagemousedown', ({ stageX, stageY }: createjs.MouseEvent) => {
    shoal.startle(stageX, stageY);
    tank.addChild(makeRipple(stageX, stageY));
  });
  stage.update({ delta: 0 });
  Object.assign(window, { game: { stage, shoal, counter, seed } });
}

for (const choice of document.querySelectorAll('input')) {
  choice.checked ||= choice.value === renderer;
  choice.addEventListener('change', () => openStage(choice.value));
}
openStage(String(renderer));

createjs.Ticker.timingMode = createjs.Ticker.RAF;
createjs.Ticker.maxDelta = 50;
createjs.Ticker.paused = !autoStart;
createjs.Ticker.on('tick', (event: createjs.TickerEvent) => {
  if (!event.paused) stage?.update(event);
});
