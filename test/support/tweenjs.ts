import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { fromRoot } from './files.js';

/** The real TweenJS, as an oracle. Its bundle expects a page, and is given just enough of one to load. */
export function loadTweenJs() {
  const element = () => ({ getContext: () => null, canPlayType: () => '', style: {} });
  const page = {
    navigator: { userAgent: '' },
    document: { createElement: element },
    console,
    performance,
    setTimeout() {},
  };
  Object.assign(page, { window: page, self: page });
  runInNewContext(readFileSync(fromRoot('node_modules/createjs/builds/1.0.0/createjs.js'), 'utf8'), page);
  return page.createjs;
}
