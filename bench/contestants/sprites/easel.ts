import { createCanvas, STAR_OUTLINE, starOf } from '../../page/art.js';
import { byY, poseViews } from '../../page/field.js';
import { enter } from '../../page/harness.js';
import { BACKGROUND_STYLE, type Workload } from '../../page/workload.js';

const DEGREES = 180 / Math.PI;

function createFlatStage(canvas: HTMLCanvasElement, { width, height, isPixelArt }: Workload): createjs.Stage {
  (canvas.getContext('2d') as CanvasRenderingContext2D).imageSmoothingEnabled = !isPixelArt;
  const stage = new createjs.Stage(canvas);
  stage.addChild(new createjs.Shape(new createjs.Graphics().beginFill(BACKGROUND_STYLE).drawRect(0, 0, width, height)));
  return stage;
}

function createWebglStage(canvas: HTMLCanvasElement, { isPixelArt }: Workload): createjs.Stage {
  // StageGL has one option for both smoothing and multisampling. Creating the context first avoids multisampling.
  canvas.getContext('webgl', { antialias: false, alpha: false, depth: false });
  const stage = new createjs.StageGL(canvas, { antialias: !isPixelArt });
  (stage as unknown as { setClearColor(color: string): void }).setClearColor(BACKGROUND_STYLE);
  stage.updateViewport(canvas.width, canvas.height);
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
enter(async (field, variant) => {
  const { workload, images, movers } = field;
  const { width, height, pixelRatio, alpha, scale } = workload;
  const canvas = document.body.appendChild(createCanvas(width * pixelRatio, height * pixelRatio));
  canvas.style.width = `${width}px`;
  const stage = (variant === 'webgl' ? createWebglStage : createFlatStage)(canvas, workload);
  stage.set({ tickOnUpdate: false, scaleX: pixelRatio, scaleY: pixelRatio });
  const layer = stage.addChild(new createjs.Container());
  if (workload.isAdditive) layer.compositeOperation = 'lighter';

  const views: createjs.DisplayObject[] = [];
  for (const { index, image, isChild } of movers) {
    const look = { regX: images[image].width / 2, regY: images[image].height / 2, alpha, scaleX: scale, scaleY: scale };
    const picture =
      workload.look === 'shapes'
        ? createStar(index, variant !== 'canvas2d')
        : new createjs.Bitmap(images[image]).set(look);
    const view = workload.depth > 1 ? new createjs.Container().addChild(picture).parent : picture;
    views.push((isChild ? (views[index - 1] as createjs.Container) : layer).addChild(view));
  }
  const show = poseViews(views, DEGREES);
  movers.forEach(show);

  return {
    canvas,
    pick: (x, y) => views.indexOf(stage.getObjectUnderPoint(x, y, 0) as createjs.Bitmap),
    frame() {
      field.step(show);
      // Sprites are pooled, so spawning brings an old sprite to the front.
      if (field.renewals > 0) layer.children.push(...layer.children.splice(0, field.renewals));
      if (workload.isSorted) layer.sortChildren(byY);
      stage.update();
    },
  };
});
