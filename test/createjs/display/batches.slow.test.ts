import { expect, test } from 'vitest';
import { typed } from '../../support/server.js';
import { useBothLibraries } from '../support/in-browser.js';

const { agree, run } = useBothLibraries();

/** Enough sprites to be batched, with one unusual property. The sprites change before each screenshot. */
async function drawCrowd({ Bitmap, Container, Rectangle, Shadow, Stage }, kit, oddity, counts) {
  const { art, canvas, image, note, seeded, shoot, wait } = kit;
  const random = seeded(3);
  const stage = new Stage(canvas(240, 180));
  const context = stage.canvas.getContext('2d');
  const live = art(12, 12);
  const images = [live, await image(art(16, 16))];
  const crowd = stage.addChild(new Container().setTransform(12, -4, 1, 1, 4));
  const nest = crowd.addChild(new Container().set({ alpha: 0.7, x: 3 }));
  for (let index = 0; index < 3000; index++) {
    const look = {
      x: random() * 220,
      y: random() * 170,
      rotation: random() * 360,
      alpha: random.pick([1, 1, 0.5, 1.5]),
    };
    const bitmap = new Bitmap(images[index % 2]).set({ ...look, regX: 6, visible: random.chance(0.9) });
    if (index % 7 === 0) bitmap.sourceRect = new Rectangle(4, 4, 20, 6);
    (index < 150 ? nest : crowd).addChild(bitmap);
  }
  const middle = crowd.children[1400].set({ visible: true, x: 100, y: 80, scale: 8, alpha: 1 });
  await {
    none() {},
    trails: () => stage.set({ autoClear: false }),
    clipped: () => stage.set({ drawRect: new Rectangle(30, 20, 100, 90) }),
    lost: () => crowd.children.at(-1).set({ x: undefined, visible: true, alpha: 1 }),
    cached: () => middle.cache(0, 0, 10, 10, 2),
    added: () => middle.set({ compositeOperation: 'lighter' }),
    overridden: () => middle.set({ draw: (given) => given.fillRect(0, 0, 9, 9) }),
    shadowed: () => crowd.set({ shadow: new Shadow('blue', 3, 3, 0) }),
    vector: async () => middle.set({ image: await image('dot.svg') }),
  }[oddity]();
  stage.update();
  // The compositor is made in the background.
  await wait(60);
  let calls = 0;
  context.drawImage = (...given) => {
    calls++;
    CanvasRenderingContext2D.prototype.drawImage.apply(context, given);
  };
  for (const color of ['white', 'lime']) {
    Object.assign(live.getContext('2d'), { fillStyle: color }).fillRect(3, 3, 6, 6);
    crowd.x += 9;
    calls = 0;
    stage.update();
    shoot(stage.canvas);
  }
  if (counts) note(calls);
}

const files = {
  'dot.svg': typed(
    'image/svg+xml',
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="8"/></svg>',
  ),
};

// The compositor and the browser antialias the edge of a rotated image differently.
test.each(['none', 'trails', 'clipped', 'lost', 'cached', 'added', 'overridden'])(
  'a batched crowd looks as the original draws it, with the oddity "%s"',
  (oddity) => agree(drawCrowd, { args: [oddity], levels: 32, fraction: 0.01 }),
);

test.each(['shadowed', 'vector'])(
  'a large group of sprites that is %s is drawn exactly as the original draws it',
  (oddity) => agree(drawCrowd, { args: [oddity], files }),
);

test('a batch is one draw call, and three when an object in its middle draws itself', async () => {
  expect((await run('ours', drawCrowd, { args: ['none', true] })).notes).toEqual([1]);
  expect((await run('ours', drawCrowd, { args: ['added', true] })).notes).toEqual([3]);
});

test('a large group of cross-origin images is drawn one by one', async () => {
  const { notes } = await run(
    'ours',
    async ({ Bitmap, Stage }, { art, canvas, foreign, image, note, wait }) => {
      const stage = new Stage(canvas());
      const tainted = art(9, 9);
      tainted.getContext('2d').drawImage(await image(`${foreign}dot.svg`), 0, 0);
      for (let index = 0; index < 500; index++) stage.addChild(new Bitmap(tainted).set({ x: index / 3 }));
      let calls = 0;
      stage.canvas.getContext('2d').drawImage = () => calls++;
      for (let frame = 0; frame < 6; frame++) await wait(20).then(() => stage.update());
      note(calls);
    },
    { foreign: files },
  );
  expect(notes).toEqual([3000]);
});

async function drawOnWebgl(
  { Bitmap, Container, Rectangle, Shadow, StageGL },
  { art, canvas, image, note, shoot },
  options,
) {
  const stage = new StageGL(canvas(), options);
  const live = art();
  const group = stage.addChild(new Container().setTransform(10, 10, 2, 1));
  group.addChild(new Bitmap(live).set({ shadow: new Shadow('red', 4, 4, 0) }));
  group.addChild(
    new Bitmap(await image(art())).set({ x: 20, y: 20, alpha: 0.5, sourceRect: new Rectangle(8, 8, 16, 24) }),
  );
  const cached = stage.addChild(new Container().set({ x: 150, y: 60, rotation: 90 }));
  cached.addChild(new Bitmap(art(64, 64)));
  cached.cache(16, 16, 32, 32);
  for (const type of ['tickstart', 'tick', 'drawstart', 'drawend']) stage.on(type, () => note(type));
  const show = () => {
    stage.update();
    shoot(stage.canvas);
  };
  show();
  stage.setClearColor('#20408080');
  live.getContext('2d').fillRect(8, 8, 16, 16);
  live._invalid = true;
  cached.children[0].x = 8;
  cached.updateCache();
  show();
  stage.canvas.width = 256;
  stage.updateViewport(256, 150);
  stage.releaseTexture(group);
  show();
  stage.set({ autoClear: false, y: 40 });
  show();
  note(
    stage.isWebGL,
    StageGL.isWebGLActive(stage._webGLContext),
    `${stage}`,
    stage.getObjectUnderPoint(60, 70)?.id > 0,
  );
}

test('StageGL draws images and caches', () => agree(drawOnWebgl, { args: [{ preserveBuffer: true }], levels: 3 }));

// Where a smoothed image's alpha changes, the original mixes in the colour of clear pixels, which leaves a dark fringe.
test('StageGL smooths them, and lets the page show through', () =>
  agree(drawOnWebgl, {
    args: [{ preserveBuffer: true, transparent: true, antialias: true }],
    levels: 3,
    fraction: 0.005,
  }));
