import { classic } from '../core/classic.js';
import { DisplayProps as OwnDisplayProps } from './display-props.js';
import { Matrix2D as OwnMatrix2D } from './matrix-2d.js';
import { Point as OwnPoint } from './point.js';
import { Rectangle as OwnRectangle } from './rectangle.js';

export type { DecomposedMatrix, MatrixLike } from './matrix-2d.js';
export type { PointLike } from './point.js';

export type DisplayProps = OwnDisplayProps;
export const DisplayProps = classic(OwnDisplayProps);
export type Matrix2D = OwnMatrix2D;
export const Matrix2D = classic(OwnMatrix2D);
export type Point = OwnPoint;
export const Point = classic(OwnPoint);
export type Rectangle = OwnRectangle;
export const Rectangle = classic(OwnRectangle);
