// Lights are added up in a small light map, by which the image is then multiplied.
// plugins/lighting/README.md gives the reasons.
import type { DrawList } from '../../../engine/drawing/draw-list.js';
import type { LightScene } from '../../../engine/drawing/light-scene.js';
import type { RenderTarget } from '../../../engine/drawing/render-targets.js';
import { Texture } from '../../../engine/drawing/texture.js';
import type { Filter, FilterInput, PixelPlace } from '../../../engine/filters/filter.js';
import { channelsOf, type ProgramOperations, programFilter } from '../filter-program.js';
import { APPLY_LIGHT, ROTATE_NORMALS } from './apply-light.js';
import { LightMapPainter } from './light-map.js';
import { MaterialLayers } from './material-layers.js';

const NO_NUMBERS = new Float32Array(0);

/** Creates the lighting filters of one world, which share its working memory. */
export class LightingFilters {
  #lightMap: LightMapPainter | undefined;
  readonly #layers = new MaterialLayers();
  /** The targets that the running filter must release. */
  readonly #acquired: RenderTarget[] = [];

  create(scene: LightScene): Filter {
    const passes = (operations: ProgramOperations, image: RenderTarget, place: PixelPlace): boolean => {
      try {
        return this.#light(operations, image, scene, place);
      } finally {
        for (const target of this.#acquired.splice(0)) operations.release(target);
      }
    };
    return programFilter(passes, { marks: scene.marks });
  }

  #light(operations: ProgramOperations, image: RenderTarget, scene: LightScene, place: PixelPlace): boolean {
    const { texelSize, materials } = scene;
    // A custom renderer that runs the filter itself gives no content.
    const input = place as FilterInput;
    let unlit: Texture | undefined;
    let normals: Texture | undefined;
    if (input.marks?.length) {
      const layers = this.#layers;
      layers.begin(input.content, input.marks, materials);
      if (materials.includes('unlit')) unlit = this.#draw(operations, input, layers.unlit())?.texture;
      if (scene.lights.length > 0 && materials.some((material) => material instanceof Texture))
        normals = this.#drawNormals(operations, input);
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

  #drawNormals(operations: ProgramOperations, input: FilterInput): Texture | undefined {
    const normals = this.#draw(operations, input, this.#layers.normals());
    const turns = normals && this.#layers.hasRotations && this.#draw(operations, input, this.#layers.orientations());
    if (turns) operations.run(ROTATE_NORMALS, normals, [normals.texture, turns.texture], NO_NUMBERS);
    return normals?.texture;
  }

  #draw(operations: ProgramOperations, input: FilterInput, list: DrawList | undefined): RenderTarget | undefined {
    if (!list) return undefined;
    // The reference operations cannot draw, but they can read a canvas.
    if (!('draw' in operations)) return input.draw?.(list);
    const target = this.#acquire(operations, list.width, list.height);
    return target && input.draw?.(list, target);
  }

  #acquire(operations: ProgramOperations, width: number, height: number): RenderTarget | undefined {
    const target = operations.acquire(width, height, false);
    if (target) this.#acquired.push(target);
    return target;
  }
}
