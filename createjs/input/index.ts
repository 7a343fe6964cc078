import { classic } from '../core/classic.js';
import { ButtonHelper as OwnButtonHelper } from './button-helper.js';
import { MouseEvent as OwnMouseEvent } from './mouse-event.js';
import { Touch as OwnTouch } from './touch.js';

export type { ButtonTarget } from './button-helper.js';

export type ButtonHelper = OwnButtonHelper;
export const ButtonHelper = classic(OwnButtonHelper);
export type MouseEvent = OwnMouseEvent;
export const MouseEvent = classic(OwnMouseEvent, 'Event');
export const Touch = classic(OwnTouch);
