// Vector movie clips, nested three deep as Adobe Animate builds them. They run on whichever CreateJS the page loaded.

import { createCanvas, drawStar, STAR_OUTLINE, starOf } from '../page/art.js';
import { createContext } from '../page/bare-canvas.js';
import { enter } from '../page/harness.js';
import { distance } from '../page/verify.js';
import { BACKGROUND_STYLE, HEIGHT, WIDTH } from '../page/workload.js';

/** The number of frames in which a clip rotates once. Each clip has four arms. */
const FRAMES_PER_ROTATION = 48;
const ARMS = [0, 1, 2, 3];
const REACH = [0, 9, 22];

const armOf = (arm: number, depth: number): { x: number; y: number } => ({
  x: REACH[depth] * Math.cos((arm * Math.PI) / 2),
  y: REACH[depth] * Math.sin((arm * Math.PI) / 2),
});

function createClip(index: number, depth: number): createjs.DisplayObject {
  if (depth === 0) {
    const { points, fill } = starOf(index);
    const graphics = new createjs.Graphics().f(fill).s(STAR_OUTLINE).ss(1, 0, 1);
    for (let at = 0; at < points.length; at += 2) graphics.lt(points[at], points[at + 1]);
    return new createjs.Shape(graphics.cp());
  }
  const clip = new createjs.MovieClip(undefined, 0, true);
  // The first tween is the front layer.
  for (const arm of ARMS.toReversed()) {
    const child = createClip(4 * index + arm, depth - 1).set(armOf(arm, depth));
    clip.timeline.addTween(createjs.Tween.get(child).to({ rotation: 360 }, FRAMES_PER_ROTATION));
  }
  return clip;
}

function drawPlainly(context: CanvasRenderingContext2D, index: number, depth: number, frame: number): void {
  if (depth === 0) {
    drawStar(context, index);
    return;
  }
  for (const arm of ARMS) {
    const { x, y } = armOf(arm, depth);
    context.save();
    context.translate(x, y);
    context.rotate((2 * Math.PI * frame) / FRAMES_PER_ROTATION);
    drawPlainly(context, 4 * index + arm, depth - 1, frame);
    context.restore();
  }
}

enter(async ({ movers }) => {
  const canvas = createCanvas(WIDTH, HEIGHT);
  document.body.append(canvas);
  const stage = new createjs.Stage(canvas);
  stage.addChild(new createjs.Shape(new createjs.Graphics().beginFill(BACKGROUND_STYLE).drawRect(0, 0, WIDTH, HEIGHT)));
  for (const { index, x, y } of movers) stage.addChild(createClip(index, 2).set({ x, y }));
  let updates = 0;

  const pictureAt = (frame: number): Uint8ClampedArray => {
    const context = Object.assign(createContext(), { fillStyle: BACKGROUND_STYLE });
    context.fillRect(0, 0, WIDTH, HEIGHT);
    for (const { index, x, y } of movers) {
      context.setTransform(1, 0, 0, 1, x, y);
      drawPlainly(context, index, 2, frame);
    }
    return context.getImageData(0, 0, WIDTH, HEIGHT).data;
  };
  return {
    canvas,
    frame() {
      stage.update();
      updates++;
    },
    compare: (drawn) => ({
      right: distance(drawn, pictureAt(updates - 1)),
      wrong: distance(drawn, pictureAt(updates - 2)),
    }),
  };
});
