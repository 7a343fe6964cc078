// The queue's own rules, with loaders of the page's own that finish on command.
import { expect, test } from 'vitest';
import { agreeInNode, runInNode } from '../support/in-node.js';

/** Makes a queue whose every event is noted. It is sent as text. */
function makeQueue(createjs, kit, basePath) {
  const running = [];
  const subclass = (Base, canLoadItem) => {
    function Loader(item) {
      this.Base_constructor(item, true, item.type);
      this.setTag({ id: item.id });
    }
    Object.assign(createjs.extend(Loader, Base), {
      load() {
        kit.note('load', this.getItem().src);
        running.push(this);
      },
      cancel() {
        if (running.includes(this)) running.splice(running.indexOf(this), 1);
        this.Base_cancel();
      },
    });
    return createjs.promote(Object.assign(Loader, { canLoadItem }), 'Base');
  };
  const queue = new createjs.LoadQueue(true, basePath);
  queue.registerLoader(subclass(createjs.AbstractLoader, () => true));
  queue.registerLoader(subclass(createjs.JavaScriptLoader, ({ type }) => type === 'javascript'));
  createjs.DomUtils.appendToHead = (tag) => kit.note('runs', tag.id);
  for (const type of 'loadstart filestart fileprogress progress fileload error complete'.split(' '))
    queue.on(type, ({ item, data, progress, title, result }) =>
      kit.note(type, (item ?? data)?.id, progress, title, result),
    );
  const take = (id) =>
    running.splice(
      running.findIndex((one) => one.getItem().id === id),
      1,
    )[0];
  return {
    queue,
    running,
    add: (ids, loadNow) =>
      queue.loadManifest(
        [...ids].map((id) => ({ id, src: `${id}.txt` })),
        loadNow,
      ),
    arrive(ids) {
      for (const id of ids) Object.assign(take(id), { _result: { id } })._sendComplete();
    },
    fail: (id) => take(id)._sendError(),
    look: () =>
      kit.note(
        queue.loaded,
        queue.progress,
        queue.getItems().map(({ item, result }) => [item.id, result]),
      ),
  };
}

const withQueue = (program) => `(createjs, kit, base, ...args) => {
  const tools = (${makeQueue})(createjs, kit, base);
  (${program})({ ...tools, createjs, kit }, ...args);
  tools.look();
}`;
const eventsOf = (program, base) =>
  runInNode('ours', withQueue(program), base)
    .filter(([type]) => ['load', 'fileload', 'error', 'complete'].includes(type))
    .map(([type, name]) => (type === 'complete' ? type : `${type} ${name}`));

test.each(
  Object.entries({
    'files added after it completes': ({ queue, add, arrive }) => {
      add('ab');
      arrive('ab');
      add('c');
      arrive('c');
      queue.load();
    },
    'nothing to load': ({ queue }) => {
      queue.load();
      queue.loadManifest({ manifest: [] });
    },
    'close, and load again': ({ queue, add, arrive, look }) => {
      add('abc');
      arrive('a');
      queue.close();
      look();
      queue.load();
      arrive('c');
    },
    cancel: ({ queue, add, arrive }) => {
      add('ab');
      queue.cancel();
      arrive('ab');
    },
    destroy: ({ queue, add, arrive }) => {
      add('ab');
      queue.destroy();
      arrive('a');
    },
    reset: ({ queue, add, arrive, look }) => {
      add('ab');
      arrive('ab');
      queue.reset();
      look();
      queue.load();
      arrive('ab');
    },
    removeAll: ({ queue, add, arrive, look }) => {
      add('abc');
      arrive('a');
      queue.removeAll();
      look();
      add('d');
      arrive('d');
    },
    'removing what has loaded': ({ queue, add, arrive, look }) => {
      add('abcd');
      arrive('abcd');
      for (const names of ['a', ['b.txt', 'unknown'], '', null]) look(queue.remove(names));
    },
    stopOnError: ({ queue, add, fail }) => {
      queue.stopOnError = true;
      add('ab');
      fail('a');
    },
    next: ({ queue, add, arrive, kit }) => {
      queue.next = { load: () => kit.note('next') };
      add('a');
      arrive('a');
    },
    'files added by listeners': ({ queue, add, arrive }) => {
      queue.on('fileload', () => add('b'), null, true);
      queue.on('complete', () => add('c'), null, true);
      add('a');
      arrive('abc');
    },
    'looking up': ({ queue, add, arrive, kit }) => {
      add('ab');
      arrive('a');
      for (const name of ['a', 'a.txt', 'b', 'c', undefined])
        kit.note(queue.getItem(name), queue.getResult(name), queue.getResult(name, true));
      kit.note(queue.getItems(true), `${queue}`);
    },
    'bad arguments': ({ queue, kit, createjs }) => {
      for (const given of [undefined, {}, 1, [], [null], [{}]]) kit.attempt(() => queue.loadFile(given, false));
      for (const given of [undefined, 1, [], [null], [{}], { src: 'a', type: 'text' }])
        kit.attempt(() => queue.loadManifest(given, false));
      for (const given of [null, {}, createjs.TextLoader]) kit.attempt(() => queue.registerLoader(given));
      for (const given of [null, {}, { getPreloadHandlers: () => ({}) }]) kit.attempt(() => queue.installPlugin(given));
    },
    plugins: ({ queue, kit, createjs }) => {
      const answers = [false, true, null, new createjs.TextLoader('own.txt')];
      const plugin = (name, handles) => ({
        name,
        getPreloadHandlers: () => ({
          ...handles,
          callback(item, given) {
            kit.note(this.name, item, given === queue);
            item.src = item.src.replace('.ogg', '.mp3');
            return answers.shift();
          },
        }),
      });
      queue.installPlugin(plugin('by type', { types: ['sound'] }));
      queue.installPlugin(plugin('by extension', { extensions: ['ogg', 'wav'] }));
      queue.loadManifest(['a.ogg', 'b.ogg', 'c.wav', 'd.wav', 'e.txt'], false);
      kit.note(queue.getItems(), queue.getItem('b.mp3')?.id, queue.getItem('d.wav')._loader.getItem().src);
    },
  }),
)('a queue acts as the original does: %s', (_, program) => {
  agreeInNode(withQueue(program));
});

test.each(['', 'base/', 'http://127.0.0.1/'])('paths are joined as in the original, under the base "%s"', (base) => {
  const program = ({ queue, kit }) => {
    for (const path of [undefined, 'in/', '../up/', '//127.0.0.1/'])
      for (const own of [undefined, 'own/']) {
        const others = [
          { src: 'b.PNG?v=1.js', id: 0 },
          { src: 'c', id: '', crossOrigin: '' },
          { src: ['d.ttf'], type: 'font' },
        ];
        queue.loadManifest(
          { path, manifest: ['a.txt', './a.js', '/a.css', 'http://127.0.0.1/a.svg', ...others] },
          false,
          own,
        );
        queue.loadManifest('list.json', false, own);
        kit.note(queue.getItems());
        queue.removeAll();
      }
  };
  agreeInNode(withQueue(program), base);
});

test('seeded random uses of a queue give the same events', () => {
  const use = ({ queue, running, arrive, fail }, kit, seed) => {
    const random = kit.seeded(seed);
    let count = 0;
    const file = (extension = random.pick(['txt', 'png', 'js'])) => ({
      id: `f${++count}`,
      src: `f${count}.${extension}`,
      maintainOrder: extension !== 'js' && random.chance(0.3),
    });
    const some = () => random.pick(running)?.getItem();
    queue.maintainScriptOrder = random.chance(0.8);
    const steps = [
      () => queue.loadFile(file(), random.chance(0.9)),
      () => queue.loadManifest([file(), file(), file()]),
      () => queue.setMaxConnections(random.whole(1, 4)),
      () => queue.setPaused(random.chance(0.3)),
      () => running.length > 0 && random.pick(running)._sendProgress(random()),
      (item = some()) => item && item.type !== 'javascript' && !item.maintainOrder && fail(item.id),
      ...Array(5).fill((item = some()) => item && arrive([item.id])),
    ];
    for (let step = 0; step < 60; step++) {
      random.pick(steps)();
      kit.note('state', queue.loaded, queue.progress);
    }
  };
  // The original's sums leave a rounding error, which it may report as progress.
  const withoutRepeats = (notes) => {
    let last;
    return notes.filter(([type, , fraction]) => {
      const isRepeat = type === 'progress' && fraction === last;
      if (type === 'progress') last = fraction;
      return !isRepeat;
    });
  };
  const program = `(createjs, kit) => {
    for (let seed = 1; seed <= 30; seed++) (${use})((${makeQueue})(createjs, kit), kit, seed);
  }`;
  const [ours, original] = ['ours', 'original'].map((library) => withoutRepeats(runInNode(library, program)));
  expect(original.filter(([type]) => type === 'fileload').length).toBeGreaterThan(250);
  expect(ours).toEqual(original);
});

// In these the original throws, or never completes.

test('a file that is removed while it loads or waits does not hold up the rest', () => {
  const events = eventsOf(({ queue, add, arrive }) => {
    add('abc');
    queue.remove(['b', 'a.txt']);
    arrive('c');
  });
  expect(events).toEqual(['load a.txt', 'load c.txt', 'fileload c', 'complete']);
});

test('a reset during loading loads each file again from the same URL', () => {
  const events = eventsOf(({ queue, add, arrive }) => {
    add('ab');
    arrive('a');
    queue.reset();
    queue.load();
    arrive('ab');
  }, 'in/');
  expect(events.slice(3)).toEqual(['load in/a.txt', 'fileload a', 'load in/b.txt', 'fileload b', 'complete']);
});

test('a queue that stopped on an error continues when load is called', () => {
  const events = eventsOf(({ queue, add, arrive, fail }) => {
    queue.stopOnError = true;
    add('ab');
    fail('a');
    queue.load();
    arrive('b');
  });
  expect(events).toEqual(['load a.txt', 'error a', 'load b.txt', 'fileload b', 'complete']);
});

test('an ordered file that fails lets those behind it through', () => {
  const events = eventsOf(({ queue, arrive, fail }) => {
    queue.setMaxConnections(3);
    queue.loadManifest(['a.js', { src: 'b', maintainOrder: true }, 'c.js']);
    arrive('b');
    fail('a.js');
    arrive(['c.js']);
  });
  expect(events).toEqual(['load a.js', 'load b', 'error a.js', 'fileload b', 'load c.js', 'fileload c.js', 'complete']);
});

test('a data URL gets no base path, and an id may be any word', () => {
  const events = eventsOf(({ queue, arrive }) => {
    queue.loadFile({ id: '__proto__', src: 'data:,a' });
    arrive(['__proto__']);
  }, 'in/');
  expect(events).toEqual(['load data:,a', 'fileload __proto__', 'complete']);
});

test('the small classes and functions agree', () => {
  agreeInNode((createjs, { note, attempt }) => {
    const { URLUtils, RequestUtils, DataUtils, LoadItem, ProgressEvent, Types, Methods, LoadQueue } = createjs;
    note(Types, Methods, createjs.PreloadJS);
    for (const name of [...Object.keys(Types), 'GET', 'POST']) note(LoadQueue[name], createjs.AbstractLoader[name]);
    for (const type of Object.values(Types)) {
      note(RequestUtils.isBinary(type), RequestUtils.isText(type));
      note(
        Object.keys(createjs)
          .filter((name) => /^(?!WebAudio)\w+Loader$/.test(name) && createjs[name].canLoadItem?.({ type }))
          .sort(),
      );
    }
    for (const extension of [
      null,
      ...'jpeg jpg gif PNG webp bmp ogg mp3 webm mp4 ts json xml css js svg wav m4a ttf'.split(' '),
    ])
      note(RequestUtils.getTypeByExtension(extension));
    for (const url of [
      null,
      '',
      'A.PNG?x=1.jpg',
      'a.png#h',
      '/a/b.c',
      '//h/a.js',
      '.../a.woff2',
      '.a/b',
      'a.abcdef',
      '.png',
      'a/.png',
    ]) {
      const { absolute, relative, extension } = URLUtils.parseURI(url);
      note(absolute, relative, extension);
    }
    for (const given of [[{ a: 1, 'b c': 'é&+/', d: [1, 2], e: null }], [{ a: 1 }, ['z=1']], []])
      attempt(() => URLUtils.formatQueryString(...given));
    for (const url of ['a', 'a?', 'a?y=2&z=3', 'a#h', 'a?b?c'])
      for (const values of [null, {}, { x: 1 }]) note(URLUtils.buildURI(url, values));
    for (const text of [null, '', '{', '1', '{"a":[]}']) attempt(() => DataUtils.parseJSON(text));
    for (const given of [[1, 2], [0, 0], [0.5], [], [3, null]])
      note({ ...new ProgressEvent(...given).clone(), timeStamp: 0 });
    LoadItem.LOAD_TIMEOUT_DEFAULT = 5;
    for (const given of ['a', { src: 'a' }, { src: 'a', loadTimeout: 0 }, {}, null, 1, new LoadItem().set({ id: 'b' })])
      attempt(() => LoadItem.create(given));
    note(new createjs.TextLoader('a'), `${new createjs.JSONLoader('a')}`);
  });
});

test('the method names from before 0.6 still work', () => {
  const notes = runInNode('ours', (createjs, { note }) => {
    globalThis.XMLHttpRequest = class {};
    const queue = new createjs.LoadQueue();
    createjs.LoadQueue.loadTimeout = 20;
    note(queue.preferXHR, queue.setUseXHR(false), queue.preferXHR, new createjs.LoadItem().loadTimeout);
  });
  expect(notes).toEqual([[true, false, false, 20]]);
});
