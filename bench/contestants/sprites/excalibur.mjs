// Draws directly to the graphics context from a scene's hook, which avoids the cost of actors.
// This is JavaScript because Excalibur's types do not resolve under NodeNext.
import * as ex from 'excalibur';
import { enter } from '../../page/harness.js';
import { BACKGROUND_STYLE } from '../../page/workload.js';

enter(async (field, variant) => {
  const { width, height, pixelRatio, isPixelArt, alpha, scale } = field.workload;
  const filtering = isPixelArt ? ex.ImageFiltering.Pixel : ex.ImageFiltering.Blended;
  if (variant === 'canvas2d') ex.Flags.useCanvasGraphicsContext();
  const engine = new ex.Engine({
    width,
    height,
    pixelRatio,
    backgroundColor: ex.Color.fromHex(BACKGROUND_STYLE),
    antialiasing: {
      filtering,
      // On Canvas2D this is smoothing, and on WebGL it is multisampling.
      nativeContextAntialiasing: variant === 'canvas2d' && !isPixelArt,
      multiSampleAntialiasing: false,
      pixelArtSampler: false,
    },
    enableCanvasTransparency: false,
    useDrawSorting: false,
    physics: false,
    grabWindowFocus: false,
    suppressConsoleBootMessage: true,
    suppressPlayButton: true,
    configurePerformanceCanvas2DFallback: { allow: false },
  });
  const sources = field.images.map((image) => ex.ImageSource.fromHtmlCanvasElement(image, { filtering }));
  const images = await Promise.all(sources.map(({ ready }) => ready));
  const sizes = images.map(({ width, height }) => ({ across: width * scale, down: height * scale }));
  const clock = engine.debug.useTestClock();
  await engine.start();

  engine.currentScene.onPreUpdate = () => field.step();
  engine.currentScene.onPostDraw = (context) => {
    context.save();
    for (const { image, isChild, x, y, rotation } of field.inOrder()) {
      if (!isChild) {
        context.restore();
        context.save();
        context.opacity = alpha;
      }
      context.translate(x, y);
      if (rotation !== 0) context.rotate(rotation);
      const { across, down } = sizes[image];
      context.drawImage(images[image], 0, 0, across / scale, down / scale, -across / 2, -down / 2, across, down);
    }
    context.restore();
  };
  return { canvas: engine.canvas, frame: () => clock.step(1000 / 60) };
});
