// A page in plain CreateJS style: a display list, tweens, a movie clip baked into a sprite sheet, and the ticker.
import * as createjs from 'kinora/createjs';
import { addGalleryLink } from '../gallery-link.js';
import { pageOptions } from '../page-options.js';
import { makeCounter } from './page/counter.js';
import { makeRipple, makeScenery } from './page/scenery.js';
import { Shoal } from './page/shoal.js';

addGalleryLink();

const { renderer, seed = 1, autoStart } = pageOptions();
const shoal = new Shoal(1500, seed);
const counter = makeCounter();
const tank = new createjs.Container();
tank.addChild(makeScenery(), shoal, counter.view);

const choices = document.querySelectorAll('input');
let stage: createjs.Stage | undefined;

/** Sets the switch to the stage that is drawing. */
function showStage(): void {
  const isWebGL = stage instanceof createjs.StageGL && stage.isWebGL;
  for (const choice of choices) choice.checked = (choice.value === 'webgl') === isWebGL;
  // Without WebGL, a StageGL draws as a plain Stage.
  if (stage instanceof createjs.StageGL && !isWebGL) {
    choices[1].disabled = true;
    (choices[1].nextSibling as Text).data = 'StageGL needs WebGL';
  }
}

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
  showStage();
  Object.assign(window, { game: { stage, shoal, counter, seed } });
}

for (const choice of choices) choice.addEventListener('change', () => openStage(choice.value));
// After Back or Forward, a browser may restore the switch without a `change` event.
addEventListener('pageshow', showStage);
openStage(String(renderer));

createjs.Ticker.timingMode = createjs.Ticker.RAF;
createjs.Ticker.maxDelta = 50;
createjs.Ticker.paused = !autoStart;
createjs.Ticker.on('tick', (event: createjs.TickerEvent) => {
  if (!event.paused) stage?.update(event);
});
