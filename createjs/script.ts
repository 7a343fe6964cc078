// The entry point of dist/createjs.js. It keeps anything that the page has already put on the `createjs` global.
import * as classes from './classes.js';

const MARK = Symbol.for('kinora');
const page = globalThis as { createjs?: { [MARK]?: true } };
// A page that had a tag for each library may load this script several times, but must keep one copy of each class.
if (!page.createjs?.[MARK]) page.createjs = Object.assign(page.createjs || {}, classes, { [MARK]: true } as const);
