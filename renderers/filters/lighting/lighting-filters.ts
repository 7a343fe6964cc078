// Lights are added up in a small light map, by which the image is then multiplied. README.md gives the reasons.
import type { DrawList } from '../../../engine/drawing/draw-list.js';
import type { LightScene } from '../../../engine/drawing/light-scene.js';
import type { FilterOperations, RenderTarget } from '../../../engine/drawing/render-targets.js';
import { Texture } from '../../../engine/drawing/texture.js';
import type { Filter, FilterInput, PixelPlace } from '../../../engine/filters/filter.js';
import { ImagePainter } from '../../canvas2d/image-painter.js';
import { canReadPixels } from '../../canvas2d/read-pixels.js';
import { createScratch } from '../../scratch-canvas.js';
import { channelsOf, type ProgramOperations, programFilter } from '../filter-program.js';
import { APPLY_LIGHT, ROTATE_NORMALS } from './apply-light.js';
import { LightMapPainter } from './light-map.js';
import { MaterialLayers } from './material-layers.js';

const NO_NUMBERS = new Float32Array(0);

/** The reference operations cannot draw a list. */
type Operations = ProgramOperations & Partial<Pick<FilterOperations, 'draw'>>;

/** Creates the lighting filters of one world, which share its working memory. */
export class LightingFilters {
  #lightMap: LightMapPainter | undefined;
  #painter: ImagePainter | undefined;
  readonly #layers = new MaterialLayers();
  /** The targets that the running filter must release. */
  readonly #acquired: RenderTarget[] = [];

  create(scene: LightScene): Filter {
    const passes = (operations: Operations, image: RenderTarget, place: PixelPlace): boolean => {
      try {
        return this.#light(operations, image, scene, place);
      } finally {
        for (const target of this.#acquired.splice(0)) operations.release(target);
      }
    };
    return programFilter(passes, { marks: scene.marks });
  }

  #light(operations: Operations, image: RenderTarget, scene: LightScene, place: PixelPlace): boolean {
    const { texelSize, materials } = scene;
    // A custom renderer that runs the filter itself gives no content.
    const { content, marks } = place as Partial<FilterInput>;
    let unlit: Texture | undefined;
    let normals: Texture | undefined;
    if (content && marks?.length) {
      const layers = this.#layers;
      layers.begin(content, marks, materials);
      if (materials.includes('unlit')) unlit = this.#draw(operations, layers.unlit())?.texture;
      if (scene.lights.length > 0 && materials.some((material) => material instanceof Texture))
        normals = this.#drawNormals(operations);
    }

    // The last pixel lies between the last two texels.
    const columns = Math.floor((image.width - 1) / texelSize) + 2;
    const rows = Math.floor((image.height - 1) / texelSize) + 2;
    const map = this.#acquire(operations, columns, normals ? 3 * rows : rows);
    this.#lightMap ??= new LightMapPainter();
    if (!map || !this.#lightMap.paint(operations, map, rows, scene, place)) return false;
    const [red, green, blue] = channelsOf(scene.ambient);
    const numbers = Float32Array.of(red, green, blue, texelSize, rows, unlit ? 1 : 0, normals ? 1 : 0);
    const inputs = [image.texture, map.texture, unlit ?? map.texture, normals ?? map.texture];
    return operations.run(APPLY_LIGHT, image, inputs, numbers);
  }

  #drawNormals(operations: Operations): Texture | undefined {
    const normals = this.#draw(operations, this.#layers.normals());
    const turns = normals && this.#layers.hasRotations && this.#draw(operations, this.#layers.orientations());
    if (turns) operations.run(ROTATE_NORMALS, normals, [normals.texture, turns.texture], NO_NUMBERS);
    return normals?.texture;
  }

  #draw(operations: Operations, list: DrawList | undefined): RenderTarget | undefined {
    if (!list) return undefined;
    const { width, height } = list;
    if (operations.draw) {
      const target = this.#acquire(operations, width, height);
      if (target) operations.draw(target, list);
      return target;
    }
    const context = createScratch(width, height);
    if (!context) return undefined;
    this.#painter ??= new ImagePainter(canReadPixels());
    this.#painter.clear(context, list);
    this.#painter.paint(context, list, 0, list.count);
    return { texture: new Texture('a group', { image: context.canvas, context, width, height }), width, height };
  }

  #acquire(operations: Operations, width: number, height: number): RenderTarget | undefined {
    const target = operations.acquire(width, height, false);
    if (target) this.#acquired.push(target);
    return target;
  }
}
