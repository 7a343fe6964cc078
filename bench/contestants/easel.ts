import { BACKGROUND, HEIGHT, move, WIDTH } from '../page/field.js';
import { enter } from '../page/harness.js';

const DEGREES = 180 / Math.PI;
const COLOR = `#${BACKGROUND.toString(16)}`;

function createFlatStage(canvas: HTMLCanvasElement): createjs.Stage {
  const stage = new createjs.Stage(canvas);
  stage.addChild(new createjs.Shape(new createjs.Graphics().beginFill(COLOR).drawRect(0, 0, WIDTH, HEIGHT)));
  return stage;
}

function createWebglStage(canvas: HTMLCanvasElement): createjs.Stage {
  // StageGL has one switch for smoothing and for multisampling. Making the context first spares it the second.
  canvas.getContext('webgl', { antialias: false, alpha: false, depth: false });
  const stage = new createjs.StageGL(canvas, { antialias: true });
  (stage as unknown as { setClearColor(color: string): void }).setClearColor(COLOR);
  return stage;
}

// The page loads CreateJS by a script tag, as its users do.
enter(async ({ image, movers }, variant) => {
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  document.body.append(canvas);
  const stage = variant === 'webgl' ? createWebglStage(canvas) : createFlatStage(canvas);
  stage.tickOnUpdate = false;
  const middle = { regX: image.width / 2, regY: image.height / 2 };
  const views = movers.map(() => stage.addChild(new createjs.Bitmap(image).set(middle)));

  return {
    canvas,
    frame() {
      for (let index = 0; index < movers.length; index++) {
        const mover = movers[index];
        move(mover);
        views[index].x = mover.x;
        views[index].y = mover.y;
        views[index].rotation = mover.rotation * DEGREES;
      }
      stage.update();
    },
  };
});
