import * as classes from './classes.js';

export { type BakeDisplayObjectOptions, bakeDisplayObject } from './bridge/bake-display-object.js';
export { type PlaceDisplayObjectOptions, placeDisplayObject } from './bridge/place-display-object.js';
export * from './classes.js';

/** All of CreateJS as one extensible object, for code that expects the global `createjs`. */
const createjs: typeof classes = /* @__PURE__ */ Object.assign({}, classes);
export default createjs;
