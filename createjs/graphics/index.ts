import { Classic, classic, flatten } from '../core/classic.js';
import { Graphics as OwnGraphics } from './graphics.js';
import { Shape as OwnShape } from './shape.js';

export type { PaintStyle } from './paints.js';
export type { Command as GraphicsCommand } from './segments.js';

export type Graphics = OwnGraphics;
export const Graphics = classic(flatten(OwnGraphics, Classic));
export type Shape = OwnShape;
export const Shape = classic(OwnShape, 'DisplayObject');
