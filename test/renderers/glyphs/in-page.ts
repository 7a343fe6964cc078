import { pixelsOf, start } from '../../support/in-page.js';
import { boxFont } from './box-font.js';
import { LabelStage, STAGE } from './label-stage.js';

const PATHS = {
  compositor: { renderer: 'canvas2d', canvasPath: 'compositor' },
  drawImage: { renderer: 'canvas2d', canvasPath: 'drawImage' },
  webgl: { renderer: 'webgl' },
};

export async function addBoxFont() {
  document.fonts.add(await new FontFace('Boxes', boxFont()).load());
}

/** Starts a game on one of the three drawing paths, and makes its `LabelStage` the global `stage`. */
export async function startStage(path, options) {
  const game = await start({ ...STAGE, ...PATHS[path], ...options });
  window.stage = new LabelStage({
    world: game.world,
    pixelRatio: options?.pixelRatio,
    render: () => game.render(),
    draw() {
      game.render();
      return pixelsOf(game.canvas).data;
    },
    createContext: (width, height) =>
      Object.assign(document.createElement('canvas'), { width, height }).getContext('2d', { willReadFrequently: true }),
  });
}
