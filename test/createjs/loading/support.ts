import { readFileSync } from 'node:fs';
import { fromRoot, png } from '../../support/files.js';
import { answer, typed } from '../../support/server.js';
import { useBothLibraries } from '../support/in-browser.js';

const tone = (name) => readFileSync(fromRoot('test/assets/sound/tones', name));
const sheet = { images: ['a.png', 'b.png'], frames: { width: 4, height: 4 }, animations: { run: [0, 3] } };
const list = { path: 'in/', manifest: ['a.png', { src: 'a.json', id: 'data' }] };

/** A file of each type, and some that go wrong. */
export const files = {
  'a.png': png(8, 8, 'red'),
  'b.png': png(8, 4, 'blue'),
  'a.txt': 'héllo',
  'b.txt': 'two',
  'c.txt': 'three',
  'a.json': '{"a":[1,2]}',
  'a.xml': typed('text/xml', '<a><b c="1"/></a>'),
  'a.svg': typed('image/svg+xml', '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><g/></svg>'),
  'a.css': typed('text/css', 'body { color: rgb(1, 2, 3) }'),
  'a.js': 'kit.note("a runs")',
  'b.js': 'kit.note("b runs")',
  'c.js': 'kit.note("c runs")',
  'a.jsonp': 'give({ a: 1 })',
  'a.mp3': tone('tone.mp3'),
  'a.webm': tone('tone.webm'),
  'list.json': JSON.stringify(list),
  'list.jsonp': `give(${JSON.stringify(list)})`,
  'sheet.json': JSON.stringify(sheet),
  'sheet.jsonp': `give(${JSON.stringify(sheet)})`,
  'in/a.png': png(2, 2),
  'in/a.json': '[3]',
  'in/a.txt': 'inner',
  broken: '{ not what it says <',
  empty: '',
  refused: answer(500),
};

/** Adds to the kit what follows a loader. It is sent to the page as text. */
function equip(kit) {
  const local = (text) => text.replace(/blob:[^"]*/g, 'blob:').replace(/127\.0\.0\.1:\d+/g, 'host');
  const kindOf = (value) => Object.keys(createjs).find((name) => createjs[name] === value.constructor);

  /** What a page can observe of a result or of an event's field. */
  function show(value) {
    if (typeof value === 'string') return local(value);
    if (typeof value !== 'object' || !value) return value;
    if (value.nodeType === 9)
      return `document ${value.querySelector('parsererror') ? 'with a fault' : show(value.documentElement)}`;
    if (value.nodeType) {
      const attributes = [...value.attributes].map((one) => `${one.name}="${one.value}"`).sort();
      const place = value.isConnected ? value.parentNode.id || value.parentNode.nodeName : 'nowhere';
      return local(
        `<${value.tagName} ${attributes.join(' ')}>${value.innerHTML} in ${place} ${value.naturalWidth ?? ''}`,
      );
    }
    if (Array.isArray(value)) return value.map(show);
    if (value instanceof createjs.LoadItem || value.loadTimeout)
      return `item ${show(value.id)} ${show(value.src)} ${value.type}`;
    if (value instanceof createjs.ErrorEvent) return ['ErrorEvent', value.title, show(value.data)];
    if (value instanceof createjs.Event) return `Event ${value.type}`;
    if (value.getNumFrames)
      return ['sheet', value.complete, value.getNumFrames(), value.animations, show(value.getFrame(0)?.image)];
    if (value.constructor !== Object)
      return kindOf(value) ?? `${value.constructor.name} ${value.byteLength ?? value.size ?? ''}`;
    return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, show(inner)]));
  }

  const TYPES = 'loadstart initialize filestart fileprogress progress fileload fileerror error complete'.split(' ');
  const COMMON = Object.keys(new createjs.Event(''));

  /** Notes each event with its own fields. The number of progress events depends on the network, so it can be left out. */
  function watch(loader, { progress = true, name = '' } = {}) {
    for (const type of TYPES.filter((one) => progress || !one.endsWith('progress')))
      loader.on(type, (event) => {
        const fields = Object.entries(event).filter(([field]) => !COMMON.includes(field));
        kit.note(name + type, show(Object.fromEntries(fields)), event.target === loader, loader.loaded);
      });
    return loader;
  }

  /** Waits for the first of these events. */
  const until = (loader, ...types) =>
    new Promise((resolve) => {
      for (const type of types.length > 0 ? types : ['complete'])
        loader.on(type, () => setTimeout(resolve), null, true);
    });

  Object.assign(kit, { show, watch, until });
}

/** As `useBothLibraries`, with the files above and a kit that has `show`, `watch` and `until`. */
export function useLoaders() {
  const both = useBothLibraries();
  const wrap = (method) => (program, options) =>
    both[method.name](...method.first, `(...given) => { (${equip})(given[1]); return (${program})(...given); }`, {
      ...options,
      files: { ...files, ...options?.files },
    });
  return {
    agree: wrap({ name: 'agree', first: [] }),
    original: wrap({ name: 'run', first: ['original'] }),
    ours: wrap({ name: 'run', first: ['ours'] }),
  };
}
