import { BACKGROUND, HEIGHT, move, STAR_OUTLINE, starOf, WIDTH } from '../page/field.js';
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

function createStar(index: number, cached: boolean): createjs.Shape {
  const { points, fill } = starOf(index);
  const shape = new createjs.Shape();
  shape.graphics.beginFill(fill).beginStroke(STAR_OUTLINE).setStrokeStyle(1, 'butt', 'round');
  for (let at = 0; at < points.length; at += 2) shape.graphics.lineTo(points[at], points[at + 1]);
  shape.graphics.closePath();
  if (cached) shape.cache(-11, -11, 22, 22);
  return shape;
}

// The page loads CreateJS by a script tag, as its users do.
enter(async ({ workload, image, movers }, variant) => {
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  document.body.append(canvas);
  const stage = variant === 'webgl' ? createWebglStage(canvas) : createFlatStage(canvas);
  stage.tickOnUpdate = false;
  const middle = { regX: image.width / 2, regY: image.height / 2 };
  const views = movers.map(({ index }) =>
    stage.addChild(
      workload === 'shapes' ? createStar(index, variant !== 'canvas2d') : new createjs.Bitmap(image).set(middle),
    ),
  );

  return {
    canvas,
    pick: (x, y) => views.indexOf(stage.getObjectUnderPoint(x, y, 0) as createjs.Bitmap),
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
