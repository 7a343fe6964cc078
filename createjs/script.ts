// The entry of dist/createjs.js. What a page has put on `createjs` before it stays, and the page may add more after.
import * as classes from './classes.js';

const page = globalThis as { createjs?: object };
page.createjs = Object.assign(page.createjs || {}, classes);
