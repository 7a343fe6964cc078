import { BLEND_MODES, type BlendMode } from '../drawing/blend.js';
import type { DrawList } from '../drawing/draw-list.js';
import { alphaByteOf, type PaintContext, TRANSFORM_ALPHA, TRANSFORM_STRIDE } from '../drawing/painter.js';
import { QUAD_WORDS } from '../drawing/quad-list.js';
import { combineFills } from '../drawing/solid-fill.js';
import { Texture } from '../drawing/texture.js';
import type { Entity } from '../ecs/fields.js';
import type { MeshGeometry } from '../meshes/mesh-geometry.js';
import { check, oneOf, type Rule } from '../rules.js';
import type { Painter, QuadWriter } from './painter.js';
import { readVisibleArea } from './visible-area.js';

/** Corners are rounded to this many steps a pixel, where 32-bit sums are exact, so that neighbours agree on a shared edge. */
const SUBPIXELS = 64;
/** The pixels by which a rotated seamless quad grows on each side. Two antialiased edges that only meet let the background through. */
const OVERLAP = 0.5;
const WHITE = 0xffffff;

const aTexture: Rule = { expects: 'a texture', accepts: (value) => value instanceof Texture };
/** It does not name the class, so that a plugin which draws no mesh does not bundle it. */
const aGeometry: Rule = {
  expects: 'what meshGeometry, gridGeometry or ropeGeometry returns',
  accepts: (value) => Boolean((value as MeshGeometry | undefined)?.addTo),
};

/** Runs a plugin's painter, and writes its quads into the draw list. */
export class ListQuadWriter implements QuadWriter {
  // Fractions from the start, so that V8 gives these fields an unboxed representation once.
  x = 0.5;
  y = 0.5;
  rotation = 0.5;
  scaleX = 0.5;
  scaleY = 0.5;
  alpha = 0.5;
  progress = 0.5;
  fillAmount = 0.5;
  fillColor = WHITE;
  tint = WHITE;
  blend: BlendMode | undefined;
  seamless = false;
  readonly #parents: Uint32Array;
  readonly #matrix = new Float64Array(6);
  /** These are set only while `paint` runs. */
  #context: PaintContext | undefined;
  #entity: Entity = 0;
  #inheritedBlend = 0;
  #inheritedFill = 0;
  /** The last quad's texture and blend mode, and their index in the draw list. */
  #texture: Texture | undefined;
  #blend: BlendMode | undefined;
  #textureIndex = 0;

  constructor(parents: Uint32Array) {
    this.#parents = parents;
  }

  get isInGroup(): boolean {
    return this.#current().list.isInGroup;
  }

  paintRun(painter: Painter, context: PaintContext, from: number, to: number): void {
    const { list, entities, transforms } = context;
    this.#context = context;
    this.#inheritedBlend = list.blend;
    this.#inheritedFill = list.fill;
    this.progress = context.progress;
    try {
      for (let index = from; index < to; index++) {
        this.#entity = entities[index];
        if (transforms[this.#entity * TRANSFORM_STRIDE + TRANSFORM_ALPHA] === 0) continue;
        this.x = this.y = this.rotation = this.fillAmount = 0;
        this.scaleX = this.scaleY = this.alpha = 1;
        this.tint = this.fillColor = WHITE;
        this.blend = undefined;
        this.seamless = false;
        painter.paint(this.#entity, this);
      }
    } finally {
      list.blend = this.#inheritedBlend;
      list.fill = this.#inheritedFill;
      this.#context = this.#texture = undefined;
    }
  }

  sprite(texture: Texture): void {
    const { list, transforms } = this.#current();
    this.#prepare(list, texture);
    const inherited = transforms[this.#entity * TRANSFORM_STRIDE + TRANSFORM_ALPHA];
    const alphaByte = (inherited * Math.min(Math.max(this.alpha, 0), 1) * (255 - (this.tint >>> 24)) + 0.5) | 0;
    if (alphaByte === 0) return;
    const { box, turned } = texture;
    const { floats } = list;
    const from = this.#entity * TRANSFORM_STRIDE;
    const cosine = this.rotation === 0 ? 1 : Math.cos(this.rotation);
    const sine = this.rotation === 0 ? 0 : Math.sin(this.rotation);
    // A frame that is stored rotated a quarter turn clockwise starts at the bottom left of its box.
    const left = (box.x - texture.pivotX * texture.width) * this.scaleX;
    const top = (box.y - texture.pivotY * texture.height + (turned ? box.height : 0)) * this.scaleY;
    const x = this.x + cosine * left - sine * top;
    const y = this.y + sine * left + cosine * top;
    for (let axis = 0, at = list.count * QUAD_WORDS; axis < 2; axis++, at++) {
      const across = transforms[from + axis];
      const down = transforms[from + 2 + axis];
      const width = (across * cosine + down * sine) * box.width * this.scaleX;
      const height = (down * cosine - across * sine) * box.height * this.scaleY;
      floats[at] = turned ? -height : width;
      floats[at + 2] = turned ? width : height;
      floats[at + 4] = across * x + down * y + transforms[from + 4 + axis];
    }
    if (list.surface.pixelSnap) list.snap();
    list.commit(this.#textureIndex, this.tint & WHITE, alphaByte);
  }

  quad(texture: Texture, whole: Float64Array): void {
    const { list, transforms } = this.#current();
    this.#prepare(list, texture);
    const opacity = alphaByteOf(transforms, this.#entity, this.tint);
    const alphaByte = this.alpha >= 1 ? opacity : (opacity * Math.max(this.alpha, 0) + 0.5) | 0;
    if (alphaByte === 0) return;
    const { box } = texture;
    const isPlain = !texture.turned && box.width === texture.width && box.height === texture.height;
    const matrix = isPlain ? whole : this.#storedPartOf(texture, whole);
    const { floats } = list;
    const from = this.#entity * TRANSFORM_STRIDE;
    const at = list.count * QUAD_WORDS;
    const x = this.x + matrix[4];
    const y = this.y + matrix[5];
    for (let axis = 0; axis < 2; axis++) {
      const across = transforms[from + axis] * SUBPIXELS;
      const down = transforms[from + 2 + axis] * SUBPIXELS;
      const shift = transforms[from + 4 + axis] * SUBPIXELS + 0.5;
      const start = Math.floor(across * x + down * y + shift);
      floats[at + axis] = (Math.floor(across * (x + matrix[0]) + down * (y + matrix[1]) + shift) - start) / SUBPIXELS;
      floats[at + 2 + axis] =
        (Math.floor(across * (x + matrix[2]) + down * (y + matrix[3]) + shift) - start) / SUBPIXELS;
      floats[at + 4 + axis] = start / SUBPIXELS;
    }
    const isAxisAligned =
      (transforms[from + 1] === 0 && transforms[from + 2] === 0) ||
      (transforms[from] === 0 && transforms[from + 3] === 0);
    // A translucent entity would show its overlaps as plainly as its seams.
    if (this.seamless && !isAxisAligned && opacity === 255) grow(floats, at);
    else if (list.surface.pixelSnap) list.snap();
    list.commit(this.#textureIndex, this.tint & WHITE, alphaByte);
  }

  mesh(geometry: MeshGeometry, texture: Texture | null = null): void {
    const { list, transforms } = this.#current();
    check('the geometry of a mesh', geometry, aGeometry);
    this.#prepare(list, texture ?? geometry.renderers.blank);
    const from = this.#entity * TRANSFORM_STRIDE;
    const opacity = transforms[from + TRANSFORM_ALPHA] * Math.min(Math.max(this.alpha, 0), 1);
    const alphaByte = (opacity * (255 - (this.tint >>> 24)) + 0.5) | 0;
    const cosine = Math.cos(this.rotation);
    const sine = Math.sin(this.rotation);
    const matrix = this.#matrix;
    for (let axis = 0; axis < 2; axis++) {
      const across = transforms[from + axis];
      const down = transforms[from + 2 + axis];
      matrix[axis] = (across * cosine + down * sine) * this.scaleX;
      matrix[axis + 2] = (down * cosine - across * sine) * this.scaleY;
      matrix[axis + 4] = across * this.x + down * this.y + transforms[from + 4 + axis];
    }
    if (alphaByte > 0) geometry.addTo(list, texture, matrix, 0, this.tint & WHITE, alphaByte);
  }

  readView(view: Parameters<QuadWriter['readView']>[0]): boolean {
    return readVisibleArea(this.#current(), this.#parents, this.#entity, view);
  }

  #current(): PaintContext {
    if (this.#context) return this.#context;
    throw new Error('a QuadWriter can be used only inside the call of "paint" that it was given to');
  }

  /** Lists the texture, and reserves space for one quad. */
  #prepare(list: DrawList, texture: Texture): void {
    const inherited = this.#inheritedFill;
    const fill = this.fillAmount > 0 ? combineFills(this.fillColor, this.fillAmount, inherited) : inherited;
    if (texture !== this.#texture || this.blend !== this.#blend || fill !== list.fill || texture === undefined) {
      if (!(texture instanceof Texture)) check('the texture of a quad', texture, aTexture);
      list.blend = this.blend === undefined ? this.#inheritedBlend : BLEND_MODES.indexOf(this.blend);
      if (list.blend < 0) check('quads.blend', this.blend, oneOf(...BLEND_MODES));
      list.fill = fill;
      this.#textureIndex = list.indexOf(texture);
      this.#texture = texture;
      this.#blend = this.blend;
    }
    list.reserve(1);
  }

  /** From the matrix of a texture's whole, unrotated size to that of the part that its atlas stores. */
  #storedPartOf({ box, turned, width, height }: Texture, whole: Float64Array): Float64Array {
    const part = this.#matrix;
    for (let axis = 0; axis < 2; axis++) {
      const across = whole[axis] / width;
      const down = whole[axis + 2] / height;
      part[axis] = turned ? -down * box.height : across * box.width;
      part[axis + 2] = turned ? across * box.width : down * box.height;
      part[axis + 4] = whole[axis + 4] + across * box.x + down * (box.y + (turned ? box.height : 0));
    }
    return part;
  }
}

function grow(floats: Float32Array, at: number): void {
  for (let side = at; side < at + 4; side += 2) {
    const fraction = OVERLAP / Math.sqrt(floats[side] * floats[side] + floats[side + 1] * floats[side + 1]);
    for (let axis = 0; axis < 2; axis++) {
      floats[at + 4 + axis] -= floats[side + axis] * fraction;
      floats[side + axis] *= 1 + 2 * fraction;
    }
  }
}
