import { Camera } from '../../components/camera/camera.js';
import {
  aRenderTexture,
  RenderTexture,
  RenderToTexture as RenderToTextureData,
} from '../../components/render-to-texture.js';
import { describe } from '../../engine/describe.js';
import { BLEND_MODES, type BlendMode } from '../../engine/drawing/blend.js';
import { RenderSource } from '../../engine/drawing/render-textures/render-source.js';
import { Texture } from '../../engine/drawing/texture.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { toInternal } from '../../engine/internal-world.js';
import { aColor, type Color, readColor } from '../../engine/maths/color.js';
import { TRANSPARENT, WHITE } from '../../engine/maths/stored-color.js';
import { corePlugin, type Plugin, withPlugin } from '../../engine/plugins/plugin.js';
import {
  aBoolean,
  aboveZero,
  aFiniteNumber,
  aNumberFrom,
  aWholeNumber,
  check,
  checkNumbers,
  checkOptions,
  oneOf,
  type Rule,
} from '../../engine/rules.js';
import type { World } from '../../engine/world.js';
import { RenderTextures } from '../../systems/render-textures/render-textures.js';
import { transformPlugin } from './transform.js';

/** Older versions of iOS draw nothing on a canvas that is larger than a square of this many pixels. */
const MAX_SIDE = 4096;

export const renderTexturePlugin = /* @__PURE__ */ corePlugin(
  'renderTextures',
  (installation) => {
    const { world } = installation;
    const textures = new RenderTextures(world, world.plugins.get(transformPlugin));
    world.drawing.renderTextures = textures;
    installation.states.push(textures.registry);
    installation.attach(world.hooks, 'afterDespawn', () => textures.registry.sweep());
    installation.attach(world.hooks, 'sceneEnd', () => textures.endScene());
    installation.onDestroy.push(() => textures.registry.close());
    return textures;
  },
  transformPlugin,
);

/**
 * Draws an entity and its descendants, or a camera's view, into a render texture and not on the screen. The texture is
 * redrawn in each frame in which that picture has changed.
 */
export const RenderToTexture = /* @__PURE__ */ withPlugin(RenderToTextureData, renderTexturePlugin);

/** Options for `createRenderTexture`. */
export interface RenderTextureOptions {
  /** The size in game pixels, as a sprite shows it at scale 1. */
  readonly width: number;
  readonly height: number;
  /** Texture pixels per game pixel. The default is 1. Each side can have at most 4096 texture pixels. */
  readonly density?: number;
  /** The colour that the texture starts with, and is cleared to. The default is transparent. */
  readonly background?: Color;
  /** Whether the texture is shown without smoothing. The default is the game's `pixelArt` option. */
  readonly pixelArt?: boolean;
  /** The texture is freed when this entity is despawned. Without an owner, it is freed when the current scene ends. */
  readonly owner?: Entity;
}

/** Options for `drawToTexture`. For an entity, they apply on top of its own transform. A camera takes none of them. */
export interface DrawToTextureOptions {
  /** In game pixels from the texture's top left corner. */
  readonly x?: number;
  readonly y?: number;
  readonly rotation?: number;
  readonly scale?: number;
  readonly alpha?: number;
  /** `'erase'` makes the covered part of the texture transparent. */
  readonly blend?: BlendMode;
  /** Only for drawing a texture. */
  readonly tint?: Color;
}

/** `services` is the plugin that gives the host what it needs to draw the texture. */
export function addRenderTexture(given: World, options: RenderTextureOptions, services: Plugin): Texture {
  const world = toInternal(given);
  checkOptions('createRenderTexture', options, {
    width: aboveZero,
    height: aboveZero,
    density: aboveZero,
    background: aColor,
    pixelArt: aBoolean,
    owner: aWholeNumber(0),
  });
  checkNumbers('createRenderTexture', { width: options.width, height: options.height }, aboveZero);
  const { density = 1, owner = 0 } = options;
  const [width, height] = [options.width, options.height].map((side) => Math.max(1, Math.round(side * density)));
  if (Math.max(width, height) > MAX_SIDE) {
    throw new RangeError(
      `createRenderTexture: the texture would be ${width}x${height} px, but the limit for each side is ${MAX_SIDE}. Use a smaller size or a lower "density"`,
    );
  }
  if (options.owner !== undefined) world.entities.checkAlive(owner, 'give a render texture to');
  world.plugins.start(services);
  const { registry } = world.plugins.get(renderTexturePlugin);
  const { pixelArt = false, pixelSnap = false } = world.drawing.shown || {};
  const background = readColor(options.background) ?? TRANSPARENT;
  const surface = { width, height, scaleX: density, scaleY: density, background, pixelArt, pixelSnap };
  const source = new RenderSource(surface, options.pixelArt);
  const entity = world.spawnOwned(RenderTexture(), owner, owner ? world.entities.sceneDepth[owner] : undefined);
  const texture = new Texture(`render texture ${entity} (${width}x${height})`, source);
  world.set(entity, RenderTexture, { texture });
  registry.add(source, entity);
  return texture;
}

/** Checks that a texture can be changed, in a way that is the same on every host. */
function open(caller: string, world: World, texture: Texture): [RenderTextures, RenderSource] {
  const textures = toInternal(world).plugins.get(renderTexturePlugin);
  check(`${caller}: the target`, texture, aRenderTexture);
  const source = texture.source as RenderSource;
  if (!textures.registry.has(source))
    throw new Error(`${caller}: ${describe(texture.key)} has been freed, or belongs to another game`);
  const renderer = textures.rendererOf(source);
  if (!renderer) return [textures, source];
  throw new Error(
    `${caller}: ${describe(texture.key)} is redrawn in each frame, because entity ${renderer} has a RenderToTexture for it. Use a second texture`,
  );
}

const anEntityOrTexture: Rule = {
  expects: 'an entity or a texture',
  accepts: (value) => value instanceof Texture || (Number.isInteger(value) && (value as number) > 0),
};

const DRAW_RULES = {
  x: aFiniteNumber,
  y: aFiniteNumber,
  rotation: aFiniteNumber,
  scale: aFiniteNumber,
  alpha: /* @__PURE__ */ aNumberFrom(0, 1),
  blend: /* @__PURE__ */ oneOf(...BLEND_MODES),
  tint: aColor,
};

/**
 * Draws an entity with its descendants, a camera's view or a texture over what a render texture holds, as it looks at
 * this moment. An entity is drawn at its world position, even if it is hidden.
 */
export function drawToTexture(
  world: World,
  target: Texture,
  subject: Entity | Texture,
  options: DrawToTextureOptions = {},
): void {
  const [textures, source] = open('drawToTexture', world, target);
  check('drawToTexture: the subject', subject, anEntityOrTexture);
  checkOptions('drawToTexture', options, DRAW_RULES);
  if (typeof subject === 'number') {
    const own = toInternal(world);
    own.entities.checkAlive(subject, 'draw');
    if (own.registry.has(subject, Camera) && Object.values(options).some((value) => value !== undefined))
      throw new Error("drawToTexture: a camera's view fills the texture, so it takes no options");
    if (options.tint !== undefined)
      throw new Error('drawToTexture: "tint" is only for drawing a texture. Set the tint of the entity\'s graphic');
  } else if (subject.source === source)
    throw new Error(`drawToTexture: ${describe(target.key)} cannot be drawn into itself. To fade it, use fadeTexture`);
  const { x = 0, y = 0, rotation = 0, scale = 1, alpha = 1, blend = 'normal' } = options;
  const tint = readColor(options.tint) ?? WHITE;
  textures.draw(source, subject, { x, y, rotation, scale, alpha, tint }, BLEND_MODES.indexOf(blend));
}

/** Replaces every pixel of a render texture with a colour, which by default is the texture's `background`. */
export function clearTexture(world: World, target: Texture, color?: Color): void {
  const [textures, source] = open('clearTexture', world, target);
  if (color !== undefined) check('clearTexture: the colour', color, aColor);
  textures.clear(source, readColor(color) ?? source.surface.background);
}

/**
 * Takes a fraction, from 0 to 1, of the opacity of every pixel of a render texture. Repeated calls always reach full
 * transparency, because each takes at least one level of 255.
 */
export function fadeTexture(world: World, target: Texture, amount: number): void {
  const [textures, source] = open('fadeTexture', world, target);
  check('fadeTexture: the amount', amount, aNumberFrom(0, 1));
  if (amount > 0) textures.fade(source, amount);
}
