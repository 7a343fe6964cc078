// The lights workload: coloured point lights that circle over a scrolling map, with no shadows or normal maps.
import { channelOf } from './bare-effects.js';
import { drawPlainly, wandered } from './scrolling-map.js';
import { type Comparison, compareWithFlaws } from './verify.js';
import { SIZE } from './workload.js';

export const SCREEN = { width: 1280, height: 720 };
/** The map's width and height, in cells. */
export const SIDE = 160;
export const MIDDLE = (SIDE * SIZE) / 2;
export const AMBIENT = 0x303030;
export const RADIUS = 200;
const COLORS = [0xc09060, 0x6090c0, 0x70c070, 0xc06090, 0xb0b0b0];

export const colorOf = (light: number): number => COLORS[light % COLORS.length];
export const cameraX = (steps: number): number => MIDDLE + wandered(steps, 3);
export const cameraY = (steps: number): number => MIDDLE + wandered(steps, 2);
/** Each light circles a point of a 4 by 4 grid in the world. Its centre is always in view. */
export const lightX = (light: number, steps: number): number =>
  MIDDLE + 90 + 300 * ((light % 4) - 1.5) + 50 * Math.cos(light + steps / 10);
export const lightY = (light: number, steps: number): number =>
  MIDDLE + 60 + 160 * (((light >> 2) % 4) - 1.5) + 50 * Math.sin(light + steps / 10);

/** Returns a light's strength at a distance, which is a fraction of its radius. */
export type Falloff = (distance: number) => number;

interface LitPicture {
  readonly steps: number;
  readonly lightSteps: number;
  readonly lights: number;
  readonly radius: number;
  readonly ambient: number;
}

function drawLit(sheet: HTMLCanvasElement, picture: LitPicture, falloff: Falloff): Uint8ClampedArray {
  const { steps, lightSteps, lights, radius, ambient } = picture;
  const { width, height } = SCREEN;
  const levels = new Float32Array(4 * width * height);
  for (let light = 0; light < lights; light++) {
    const centerX = lightX(light, lightSteps) - cameraX(steps) + width / 2;
    const centerY = lightY(light, lightSteps) - cameraY(steps) + height / 2;
    for (let y = Math.max(0, Math.floor(centerY - radius)); y < Math.min(height, centerY + radius); y++) {
      for (let x = Math.max(0, Math.floor(centerX - radius)); x < Math.min(width, centerX + radius); x++) {
        const distance = Math.sqrt((x + 0.5 - centerX) ** 2 + (y + 0.5 - centerY) ** 2) / radius;
        const strength = distance < 1 ? falloff(distance) : 0;
        for (let channel = 0; channel < 3; channel++)
          levels[4 * (y * width + x) + channel] += strength * channelOf(colorOf(light), channel);
      }
    }
  }
  const pixels = drawPlainly(sheet, MIDDLE, steps, SCREEN);
  for (let at = 0; at < pixels.length; at++)
    if (at % 4 < 3) pixels[at] *= (channelOf(ambient, at % 4) + levels[at]) / 255;
  return pixels;
}

/** Compares a frame with the map multiplied by the sum of the lights. With no lights, the map must be unlit. */
export function compareLit(
  drawn: Uint8ClampedArray,
  sheet: HTMLCanvasElement,
  { steps, lights }: Pick<LitPicture, 'steps' | 'lights'>,
  falloff: Falloff,
): Comparison {
  const picture = { steps, lightSteps: steps, lights, radius: RADIUS, ambient: lights > 0 ? AMBIENT : 0xffffff };
  const lightingFlaws = {
    unlit: { lights: 0, ambient: 0xffffff },
    'without its last light': { lights: lights - 1 },
    'lit a step late': { lightSteps: steps - 1 },
    'lit by smaller lights': { radius: 0.9 * RADIUS },
  };
  return compareWithFlaws<LitPicture>(drawn, (change) => drawLit(sheet, { ...picture, ...change }, falloff), {
    'a step behind': { steps: steps - 1 },
    ...(lights > 0 ? lightingFlaws : { darkened: { ambient: AMBIENT } }),
  });
}
