import { expect, test } from 'vitest';
import { typed } from '../../support/server.js';
import { useBothLibraries } from '../support/in-browser.js';
import { seedsTo } from '../support/seeds.js';

const { agree, run } = useBothLibraries();

/** Sends a seeded run of a page's mouse and touch events to random trees, on one stage or on a chain of two. */
function playAtRandom({ Bitmap, Container, Stage, Touch }, { art, canvas, note, seeded }, seeds) {
  const TYPES = `click dblclick mousedown mouseout mouseover pressmove pressup rollout rollover
    stagemousedown stagemouseup stagemousemove mouseenter mouseleave`.split(/\s+/);
  const timers = new Map();
  let lastTimer = 0;
  window.setInterval = (call, wait) => note('interval', wait) ?? (timers.set(++lastTimer, call) && lastTimer);
  window.clearInterval = (id) => timers.delete(id);
  window.ontouchstart = null;
  document.body.style.height = '3000px';

  for (const seed of seeds) {
    const random = seeded(seed);
    const objects = [];
    const listen = (object, fraction) => {
      object.name = `object ${objects.push(object)}`;
      for (const type of TYPES.filter(() => random.chance(fraction))) {
        object.on(type, (event) => {
          const { target, relatedTarget, stageX, stageY, rawX, rawY, localX, localY, nativeEvent } = event;
          const facts = [event.pointerID, event.primary, event.isTouch, event.bubbles, event.eventPhase];
          const related = relatedTarget ? relatedTarget.name : relatedTarget;
          const place = [stageX, stageY, rawX, rawY, localX, localY];
          note(`${seed} ${type} at ${object.name} from ${target.name}`, related, place, facts, nativeEvent?.type);
        });
      }
      return object;
    };
    const grow = (parent, depth) => {
      for (let count = random.whole(1, 3); count > 0; count--) {
        const isGroup = depth < 2 && random.chance(0.5);
        const child = parent.addChild(listen(isGroup ? new Container() : new Bitmap(art(40, 40)), 0.3));
        child.set({ x: random.whole(0, 30), y: random.whole(0, 25), rotation: random.pick([0, 0, 90]) });
        child.set({ mouseEnabled: random.chance(0.9), cursor: random.pick([null, null, 'pointer', 'move']) });
        if (random.chance(0.1)) child.hitArea = new Bitmap(art(20, 50));
        if (isGroup) grow(child.set({ mouseChildren: random.chance(0.8) }), depth + 1);
      }
    };
    const frame = `position:absolute;left:30px;top:520px;border:${random.whole(0, 3)}px solid;padding:${random.whole(0, 5)}px`;
    const size = random.pick(['', ';width:200px;height:120px']);
    const stages = Array.from({ length: random.pick([1, 1, 2]) }, () => {
      const stage = listen(new Stage(canvas(100, 80)), 0.8);
      stage.canvas.style.cssText = frame + size;
      grow(stage.set({ mouseMoveOutside: random.chance(0.4), preventSelection: random.chance(0.7) }), 0);
      if (random.chance(0.8)) stage.enableMouseOver(random.pick([undefined, 10, 100]));
      return stage;
    });
    const [front, behind] = stages;
    if (behind) front.nextStage = behind;
    if (behind && random.chance(0.5)) behind.enableDOMEvents(false);
    note(Touch.enable(front, random.chance(0.3), random.chance(0.3)), Touch.enable(front));
    scrollTo(0, 500);

    const somewhere = () => ({
      clientX: random.whole(20, size ? 240 : 140),
      clientY: random.whole(10, size ? 150 : 110),
    });
    let at = somewhere();
    const send = (event, to = front.canvas) => note(to.dispatchEvent(event));
    const mouse = (type, to) =>
      send(new MouseEvent(type, { ...at, view: window, bubbles: true, cancelable: true }), to);
    const touch = (type) => {
      const { clientX, clientY } = somewhere();
      const place = { identifier: random.whole(0, 2), target: front.canvas, pageX: clientX, pageY: clientY + 500 };
      const event = new Event(type, { bubbles: true, cancelable: true });
      send(Object.assign(event, { changedTouches: [place] }));
    };
    const move = () => {
      at = somewhere();
      mouse('mousemove', random.chance(0.9) ? front.canvas : document.body);
    };
    const hover = () => {
      for (const call of timers.values()) call();
    };
    const acts = [
      ...[move, move, move, hover, hover, hover],
      ...['mousedown', 'mouseup', 'mousedown', 'mouseup', 'dblclick'].map((type) => () => mouse(type)),
      ...(seed % 2 ? ['touchstart', 'touchmove', 'touchend', 'touchcancel'] : []).map((type) => () => touch(type)),
      () => random.pick(objects.filter((object) => object.parent)).set({ x: random.whole(0, 30) }),
      () => random.pick(stages).set({ x: random.pick([0, 30]) }),
      () => random.chance(0.3) && random.pick(stages).enableMouseOver(random.pick([0, 20])),
      () => random.chance(0.1) && front.__touch && Touch.disable(front),
    ];
    for (let step = 0; step < 120; step++) {
      random.pick(acts)();
      note(
        stages.map(({ mouseX, mouseY, mouseInBounds, canvas }) => [mouseX, mouseY, mouseInBounds, canvas.style.cursor]),
      );
    }
    for (const stage of stages) {
      stage.enableDOMEvents(false);
      stage.canvas.remove();
    }
    timers.clear();
    mouse('mousemove', document.body);
  }
}

test('random trees get the same events from random mice and fingers', async () => {
  const seeds = seedsTo(24);
  const heard = String(await agree(playAtRandom, { args: [seeds] }));
  for (const type of ['click', 'dblclick', 'pressmove', 'rollout', 'mouseleave'])
    expect(heard).toContain(` ${type} at`);
});

test('a real mouse works a button, and drags on a canvas that CSS has scaled', () =>
  agree(
    ({ Bitmap, ButtonHelper, Stage }, { art, attempt, canvas, note }) => {
      const stage = new Stage(canvas(100, 100));
      stage.canvas.style.width = '200px';
      stage.enableMouseOver(50);
      const button = stage.addChild(new Bitmap(art(40, 40)));
      button.gotoAndStop = (label) => note('look', label);
      const helper = new ButtonHelper(button, 0, undefined, 'pressed');
      note(helper.enabled, button.cursor, button.mouseChildren, `${helper}`, helper.overLabel, helper.play);
      for (const type of ['pressmove', 'click']) button.on(type, (event) => note(`${event}`, `${event.clone()}`));
      window.turnOff = () =>
        note(helper.setEnabled(false), helper.getEnabled(), button.cursor, button.willTrigger('rollover'));
      attempt(() => new ButtonHelper({}).target);
    },
    {
      async act(page) {
        const rest = () => new Promise((resolve) => setTimeout(resolve, 90));
        const { mouse } = page;
        const [over, out] = [() => mouse.move(60, 20), () => mouse.move(150, 150)];
        for (const step of [over, () => mouse.down(), out, over, () => mouse.up(), out]) await step().then(rest);
        await page.evaluate('turnOff()');
      },
    },
  ));

test('a DOM element follows its transform in the display list', () =>
  agree(({ Container, DOMElement, Stage }, { attempt, canvas, note }) => {
    const stage = new Stage(canvas());
    const element = document.body.appendChild(Object.assign(document.createElement('p'), { id: 'note' }));
    const group = stage.addChild(new Container().set({ x: 10.4, y: -20.7, alpha: 0.5 }));
    const shown = group.addChild(new DOMElement('note'));
    const changes = [
      {},
      { rotation: 33, scaleX: 1.23456789 },
      { alpha: 1 / 3 },
      { visible: false, x: 5 },
      { visible: true },
    ];
    for (const change of changes) {
      shown.set(change);
      stage.update();
      note(element.style.cssText, shown.isVisible());
    }
    element.style.opacity = '0.9';
    stage.update();
    group.removeChild(shown.set({ x: 70 }));
    stage.update();
    note(element.style.cssText, shown.mouseEnabled, `${shown}`, shown.getBounds());
    for (const name of ['cache', 'hitTest', 'localToGlobal', 'updateCache', 'clone'])
      attempt(() => shown[name](1, 1, 5, 5));
    attempt(() => new DOMElement('nothing'));
  }));

test('a cross-origin image is hit-tested as a solid rectangle, and does not break later hit tests', async () => {
  const { notes } = await run(
    'ours',
    async ({ Bitmap, Stage }, { art, canvas, foreign, image, note }) => {
      const stage = new Stage(canvas());
      const stranger = stage.addChild(new Bitmap(await image(`${foreign}box.svg`)).set({ name: 'stranger' }));
      stage.addChild(new Bitmap(art()).set({ name: 'own', x: 100 }));
      const pick = (x, y) => stage.getObjectUnderPoint(x, y)?.name ?? null;
      stage.update();
      note(pick(10, 10), pick(30, 10), pick(120, 20), pick(102, 2));
      stranger.cache(0, 0, 20, 20);
      note(pick(10, 10), stranger.hitTest(25, 5));
    },
    {
      foreign: {
        'box.svg': typed(
          'image/svg+xml',
          '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><rect width="5" height="5"/></svg>',
        ),
      },
    },
  );
  expect(notes).toEqual([
    ['stranger', null, 'own', null],
    ['stranger', false],
  ]);
});
