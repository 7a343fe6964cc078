// The entry of dist/createjs.js. What a page has put on `createjs` before it stays, and the page may add more after.
import * as classes from './classes.js';

const MARK = Symbol.for('kinora');
const page = globalThis as { createjs?: { [MARK]?: true } };
// A page that had a tag for each library may load this several times, and must keep one Ticker and one of each class.
if (!page.createjs?.[MARK]) page.createjs = Object.assign(page.createjs || {}, classes, { [MARK]: true } as const);
