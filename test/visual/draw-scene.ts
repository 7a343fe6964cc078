import { pixelsOf, spyOn, start } from '../support/in-page.js';
import { art } from './art.js';

const PATHS = {
  compositor: { renderer: 'canvas2d', canvasPath: 'compositor' },
  drawImage: { renderer: 'canvas2d', canvasPath: 'drawImage' },
  webgl: { renderer: 'webgl' },
};

const spies = {
  compositor: spyOn(CanvasRenderingContext2D.prototype, 'putImageData'),
  drawImage: spyOn(CanvasRenderingContext2D.prototype, 'drawImage'),
  webgl: spyOn(WebGL2RenderingContext.prototype, 'drawElements'),
};

/**
 * Draws a scene file on one path. `calledOnCanvas` names the browser's drawing calls that reached the game's canvas.
 */
export async function drawScene({ probes = [], edges = 'crisp', assets, after, ...options }, path) {
  const game = await start({ ...options, assets: { ...art, ...assets }, ...PATHS[path] });
  // A second frame checks whatever the renderer cached from the first frame.
  await after?.(game);
  game.render();
  const { canvas, stats } = game;
  const calledOnCanvas = Object.keys(spies).filter((name) =>
    spies[name].splice(0).some(({ on }) => on.canvas === canvas),
  );
  const { data, width, height } = pixelsOf(canvas);
  game.destroy();
  const bytes = btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join(''));
  return {
    bytes,
    width,
    height,
    probes,
    edges,
    calledOnCanvas,
    reported: stats.path,
    warnings: window.warnings,
  };
}
