import { classic } from '../core/classic.js';
import { BitmapText as OwnBitmapText } from './bitmap-text.js';
import { Text as OwnText } from './text.js';

export type { TextMeasurements } from './text.js';

export type Text = OwnText;
export const Text = classic(OwnText, 'DisplayObject');
export type BitmapText = OwnBitmapText;
export const BitmapText = classic(OwnBitmapText, 'Container');
