import { mat2d } from 'gl-matrix';
import { type Affine, createAffine } from '../geometry/affine.js';
import { toCss } from '../maths/stored-color.js';
import type { ListedMesh } from '../meshes/listed-mesh.js';
import { BLEND_MODES } from './blend.js';
import { coversSurface } from './clips.js';
import { commandFrom } from './draw-commands.js';
import type { DrawList } from './draw-list.js';
import { COLOR_WORD, QUAD_WORDS, TEXTURE_WORD } from './quad-list.js';
import type { Frame, FrameVisitor, Quad } from './renderer.js';
import type { Texture } from './texture.js';

/**
 * Rasterises one command under the matrix of its enclosing groups. It returns the quads that show the result, if it
 * can.
 */
export type DrawCommand = (list: DrawList, command: number, outer: Affine) => DrawList | undefined;

/**
 * Handles a mesh for a visitor that has no `mesh` method. If it returns an image, it has replaced `matrix`, the record's
 * matrix to device pixels, by the matrix of that image's quad.
 */
export type DrawMesh = (mesh: ListedMesh, list: DrawList, record: number, matrix: Affine) => Texture | undefined;

/** Presents a draw list to a custom renderer, through the public `Frame` interface. */
export class ListFrame implements Frame {
  readonly width: number;
  readonly height: number;
  readonly background: string;
  readonly #list: DrawList;
  readonly #drawCommand: DrawCommand;
  readonly #drawMesh: DrawMesh;
  readonly #quad = {} as { -readonly [Name in keyof Quad]: Quad[Name] };
  readonly #matrix = createAffine();
  readonly #identity = createAffine();

  constructor(list: DrawList, drawCommand: DrawCommand, drawMesh: DrawMesh) {
    this.width = list.width;
    this.height = list.height;
    this.background = toCss(list.surface.background);
    this.#list = list;
    this.#drawCommand = drawCommand;
    this.#drawMesh = drawMesh;
  }

  visit(visitor: FrameVisitor): void {
    const list = this.#list;
    for (let index = 0; index < list.clips.count; index++) {
      const clip = list.clips.at(index);
      const { from, to, left, top, right, bottom } = clip;
      this.#quad.clip = coversSurface(clip, list)
        ? undefined
        : { x: left, y: top, width: right - left, height: bottom - top };
      this.#visitSpan(visitor, from, Math.min(to, list.count), commandFrom(list, from), this.#identity);
    }
  }

  #visitSpan(visitor: FrameVisitor, from: number, to: number, firstCommand: number, outer: Affine): void {
    const list = this.#list;
    let record = from;
    for (let at = firstCommand; at < list.commandCount && list.recordOf[at] < to; at = list.commandAfter[at]) {
      this.#visitQuads(visitor, list, record, list.recordOf[at], outer);
      record = list.recordAfter[at];
      const command = list.commands[at];
      const placement = this.#readPlacement(list, list.recordOf[at], list.commandFills[at], outer);
      placement.blend = BLEND_MODES[list.words[list.recordOf[at] * QUAD_WORDS + TEXTURE_WORD]];
      if (command.kind === 'path' && visitor.path) visitor.path(command, placement);
      else if (command.kind === 'text' && visitor.text) visitor.text(command, placement);
      else if (command.kind === 'group' && visitor.beginGroup && !command.view) {
        visitor.beginGroup(command, placement);
        this.#visitSpan(visitor, list.recordOf[at] + 1, record, at + 1, this.#matrix.slice());
        visitor.endGroup?.(command);
      } else {
        const drawn = this.#drawCommand(list, at, outer);
        if (drawn) this.#visitQuads(visitor, drawn, 0, drawn.count, this.#identity);
      }
    }
    this.#visitQuads(visitor, list, record, to, outer);
  }

  #visitQuads(visitor: FrameVisitor, list: DrawList, from: number, to: number, outer: Affine): void {
    for (let record = from; record < to; record++) {
      const index = list.words[record * QUAD_WORDS + TEXTURE_WORD];
      const quad = this.#readPlacement(list, record, list.fills[index], outer);
      quad.texture = list.textures[index];
      quad.blend = BLEND_MODES[list.blends[index]];
      quad.smooth = list.isSmooth(quad.texture);
      if (quad.texture.mesh) this.#visitMesh(visitor, list, record, quad.texture.mesh);
      else visitor.quad(quad);
    }
  }

  /** The placement has been read from the record, whose matrix maps the unit square to the mesh's bounding box. */
  #visitMesh(visitor: FrameVisitor, list: DrawList, record: number, mesh: ListedMesh): void {
    const quad = this.#quad;
    const matrix = this.#matrix;
    if (visitor.mesh) {
      for (let axis = 0; axis < 2; axis++) {
        matrix[axis] /= mesh.box.width;
        matrix[axis + 2] /= mesh.box.height;
        matrix[axis + 4] -= matrix[axis] * mesh.box.x + matrix[axis + 2] * mesh.box.y;
      }
      this.#placeQuad();
      mesh.smooth = quad.smooth;
      visitor.mesh(mesh, quad);
      return;
    }
    const image = this.#drawMesh(mesh, list, record, matrix);
    if (!image) return;
    this.#placeQuad();
    quad.texture = image;
    visitor.quad(quad);
  }

  #placeQuad(): void {
    const quad = this.#quad;
    const matrix = this.#matrix;
    quad.a = matrix[0];
    quad.b = matrix[1];
    quad.c = matrix[2];
    quad.d = matrix[3];
    quad.x = matrix[4];
    quad.y = matrix[5];
  }

  #readPlacement(
    { floats, words }: DrawList,
    record: number,
    fill: number,
    outer: Affine,
  ): { -readonly [Name in keyof Quad]: Quad[Name] } {
    const quad = this.#quad;
    const matrix = this.#matrix;
    const at = record * QUAD_WORDS;
    for (let part = 0; part < 6; part++) matrix[part] = floats[at + part];
    mat2d.multiply(matrix, outer, matrix);
    this.#placeQuad();
    quad.tint = words[at + COLOR_WORD] & 0xffffff;
    quad.alpha = (words[at + COLOR_WORD] >>> 24) / 255;
    quad.fillColor = fill & 0xffffff;
    quad.fillAmount = (fill >>> 24) / 255;
    return quad;
  }
}
