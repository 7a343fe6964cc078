import { describe } from '../../../engine/describe.js';
import type { DrawList } from '../../../engine/drawing/draw-list.js';
import type { Surface } from '../../../engine/drawing/quad-list.js';
import { RenderSource } from '../../../engine/drawing/render-textures/render-source.js';
import type { GameLoop } from '../../../engine/game/game-loop.js';
import type { Screen } from '../../../engine/game/host.js';
import type { GameSettings } from '../../../engine/game/options.js';
import type { TextMeter } from '../../../engine/text/text-meter.js';
import { openCompositorTargets } from '../../../renderers/canvas2d/effects/compositor-targets.js';
import { ListPainter } from '../../../renderers/canvas2d/list-painter.js';
import { Flattener } from '../../../renderers/flattening/flattener.js';
import type { RenderServices } from '../../../renderers/render-services.js';
import { GlyphMeter } from '../../../renderers/text/glyphs/glyph-meter.js';
import type { HostOverrides } from '../../node/create-headless-game.js';
import type { NodeCanvas } from './node-canvas.js';

type Warn = (message: string) => void;

function createMeter(canvas: NodeCanvas, warn: Warn): TextMeter {
  const meter = new GlyphMeter(
    warn,
    () => {},
    () => canvas.fontChanges,
  );
  return {
    clusters: meter.clusters,
    wordStarts: meter.wordStarts,
    measure: (font, text) => canvas.withCanvases(() => meter.measure(font, text)),
    layOutGlyphs: (request) => canvas.withCanvases(() => meter.layOutGlyphs(request)),
    get version() {
      return meter.version;
    },
  };
}

function checkPixels({ textures, textureCount }: DrawList): void {
  const withoutPixels = textures
    .slice(0, textureCount)
    .find(({ source }) => !(source instanceof RenderSource) && source.image === null);
  if (withoutPixels)
    throw new Error(
      `Node cannot draw ${describe(withoutPixels.key)}: it is a video, or it was not loaded by this game's loader`,
    );
}

/** A screen for tests in Node. It keeps the latest frame's draw list, and rasterises it only for a screenshot. */
export class ScreenshotScreen implements Screen {
  surface!: Surface;
  readonly report = { renderer: 'none', path: 'none', drawCalls: 0 };
  readonly #canvas: NodeCanvas | Error;
  readonly #services: RenderServices = { openCompositorTargets };
  #warn!: Warn;
  #list!: DrawList;
  #painter: ListPainter | undefined;
  #flattener: Flattener | undefined;

  constructor(canvas: NodeCanvas | Error) {
    this.#canvas = canvas;
  }

  equip({ width, height, background, pixelArt, pixelSnap }: GameSettings, warn: Warn): HostOverrides {
    const canvas = this.#canvas;
    this.#warn = warn;
    this.surface = { width, height, scaleX: 1, scaleY: 1, background, pixelArt, pixelSnap };
    this.resize(width, height);
    if (canvas instanceof Error) return { screen: this };
    this.#services.withCanvases = (work) => canvas.withCanvases(work);
    return { screen: this, pixels: canvas, textMeter: createMeter(canvas, warn), renderServices: this.#services };
  }

  show(list: DrawList): void {
    this.#list = list;
  }

  resize(width: number, height: number): void {
    const [pixelWidth, pixelHeight] = [width, height].map((side) => Math.max(1, Math.round(side)));
    this.surface = {
      ...this.surface,
      width: pixelWidth,
      height: pixelHeight,
      scaleX: pixelWidth / width,
      scaleY: pixelHeight / height,
    };
  }

  /** Draws the latest step as a PNG, with the same flattener and compositor that a page uses. */
  async draw(game: GameLoop): Promise<Uint8Array> {
    const canvas = this.#canvas;
    if (canvas instanceof Error) throw canvas;
    this.#painter ??= canvas.withCanvases(() => new ListPainter());
    this.#flattener ??= new Flattener(this.#painter, this.#warn, this.#services);
    const [painter, flattener] = [this.#painter, this.#flattener];
    await painter.loadCompositor();
    // A replay changes the viewport only through input, which does not resize the screen.
    this.resize(game.world.viewport.width, game.world.viewport.height);
    const context = canvas.createContext(this.surface.width, this.surface.height);
    canvas.withCanvases(() => {
      game.render();
      checkPixels(this.#list);
      flattener.beginFrame(this.#list);
      const flat = flattener.flatten(this.#list);
      painter.mipmaps.apply(flat, () => {
        if (painter.composite(context, flat) === 0) painter.drawImages(context, flat, flat.count);
      });
    });
    return canvas.toPng(context);
  }
}
