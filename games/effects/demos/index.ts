import type { Demo } from '../demo.js';
import { blend, colorAdjust, colorLookup, hitFlash } from './colour.js';
import { blur, displacement, pixelate } from './distortion.js';
import { bloom, glow, outline, shadow, vignette } from './glow-and-shade.js';
import { labels } from './labels.js';
import { castShadows, coneLight, normalMap, pointLights } from './lighting.js';
import { mask, scrollView } from './masks.js';
import { mesh, rope, trail } from './meshes.js';
import { mipmaps } from './mipmaps.js';
import { cameraTexture, paintedTexture } from './render-textures.js';
import { shader } from './shaders.js';
import { dissolve, wipe } from './transitions.js';

export const GROUPS: Readonly<Record<string, readonly Demo[]>> = {
  'Glow and shade': [glow, bloom, outline, shadow, vignette],
  Colour: [colorAdjust, colorLookup, blend, hitFlash],
  Distortion: [blur, pixelate, displacement, shader],
  'Masks and transitions': [mask, scrollView, dissolve, wipe],
  Lighting: [pointLights, coneLight, castShadows, normalMap],
  Meshes: [mesh, rope, trail],
  Textures: [cameraTexture, paintedTexture, mipmaps, labels],
};

export const DEMOS = Object.values(GROUPS).flat();

/** An unknown title gives the first demo. */
export const findDemo = (title: string): Demo => DEMOS.find((demo) => demo.title === title) ?? DEMOS[0];
