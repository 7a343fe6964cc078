// Where things are, in pixels.
export const MIDDLE = 400;
export const LEFT = 24;
export const RIGHT = 776;
export const TOP = 60;
export const BOTTOM = 600;
export const PADDLE_Y = 556;
export const PADDLE_TOP = PADDLE_Y - 8;
export const BALL_RADIUS = 8;
export const BRICK_WIDTH = 60;
export const BRICK_HEIGHT = 26;
/** Collision layers. Balls collide with the court and the paddle, and gifts only with the paddle. */
export const LAYERS = { court: 1, paddle: 2, loose: 4 };
export const BUTTONS = { y: 30, muteX: 716, pauseX: 760, reach: 22 };
