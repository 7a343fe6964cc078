import { expect, test } from 'vitest';
import { useSoundPages } from './sound-page.js';

const { agree } = useSoundPages();

test('an instance pauses, seeks, loops, waits and ends', () =>
  agree(async ({ Sound }, { note, load, state, watch, takeClock }) => {
    await load('a.wav', 'a');
    const advance = takeClock();
    const one = watch(Sound.createInstance('a'));
    note(String(one), one.src, one.uniqueId, String(one.playbackResource), one.panNode.panningModel);
    // The original returns nothing if it is playing already.
    const play = (props) => one.play(props) ?? one;
    const steps = [
      () => one.play() === one,
      () => Object.assign(one, { paused: true }).sourceNode,
      () => String(play({ volume: 0.5 }).sourceNode),
      () => Object.assign(one, { position: 5000 }).position,
      () => play({ loop: 2, offset: 900 }).gainNode.gain.value,
      () => Object.assign(one, { duration: 400, startTime: 100 }).loop,
      () => Object.assign(one, { muted: true }).gainNode.gain.value,
      () => play({ delay: 450, loop: -1 }).loop,
      () => one.stop() === one,
      () => play({ delay: 450 }).stop().loop,
      () => play({ offset: 400 }).loop,
      () => play({ offset: 0, startTime: 10 }).loop,
      () => one.on('loop', () => one.stop(), null, true) && play({ startTime: 0, duration: 250 }).loop,
      () => one.on('complete', () => one.play(), null, true) && play({ loop: 0 }).loop,
      () => Sound.stop(),
    ];
    for (const step of steps) {
      note(step(), state(one));
      advance(310);
      note(state(one));
    }
    one.play().destroy();
    advance(1000);
    note(one.src, one.playbackResource, one.hasEventListener('complete'));
  }));

test('odd values are taken as in the original', () =>
  agree(async ({ Sound, AbstractSoundInstance }, { note, load, state, watch, takeClock }) => {
    await load('a.wav', 'a');
    for (const name of ['volume', 'pan', 'muted', 'paused', 'loop', 'duration', 'startTime', 'position'])
      for (const value of [2, -3, '0.5', null, true, 0])
        note(name, Object.assign(Sound.createInstance('a'), { [name]: value })[name]);
    note(state(new AbstractSoundInstance('x', -5, 20).applyPlayProps({ offset: 3, pan: 3, duration: 5 })));
    note(state(Sound.play('unknown', { volume: 0.5 })), state(watch(Sound.createInstance('unknown')).play()));
    const advance = takeClock();
    for (const loop of [true, false, '1', null, 1.5]) {
      const one = watch(Object.assign(Sound.createInstance('a'), { loop })).play();
      advance(3500);
      one.stop();
    }
  }));

test('each interrupt rule picks its instance, and a file has the channels that it was given', () =>
  agree(async ({ Sound }, { note, load, takeClock }) => {
    await load('a.wav', 'three', 3);
    await load('b.wav', 'many', -1);
    takeClock();
    for (const rule of ['none', 'any', 'early', 'late']) {
      Sound.defaultInterruptBehavior = rule;
      note([200, 100, 300, 150].map((offset) => Sound.play('three', { offset })).map(({ playState }) => playState));
      Sound.stop();
    }
    const all = Array.from({ length: 102 }, () => Sound.play('many', { interrupt: 'none' }));
    note(all.findIndex(({ playState }) => playState === Sound.PLAY_FAILED));
  }));

test('seeded random programs give the same states and events', async () => {
  const notes = await agree(async ({ Sound }, { note, load, state, watch, takeClock, seeded }) => {
    const audioSprite = [
      { id: 'first', startTime: 100, duration: 200, defaultPlayProps: { loop: 1, delay: 33 } },
      { id: 'second', startTime: '300', duration: 400.5 },
    ];
    await load('a.wav', 'a', 1);
    await load('b.wav', 'b', { channels: 2, audioSprite }, '', { volume: 0.3, interrupt: 'late', offset: 20 });
    const advance = takeClock();
    const choices = {
      interrupt: ['any', 'early', 'late', 'none'],
      delay: [0, 51, 213],
      offset: [0, 107, 2000],
      loop: [0, 1, 2, -1],
      volume: [0.2, 1],
      pan: [-1, 0.5],
    };
    for (let seed = 1; seed <= 60; seed++) {
      const { pick, chance } = seeded(seed);
      const all = [];
      const add = (instance) => all.push(watch(instance, all.length));
      const name = () => pick(['a', 'b', 'first', 'second']);
      const props = () =>
        Object.fromEntries(
          Object.entries(choices).flatMap(([key, values]) => (chance(0.3) ? [[key, pick(values)]] : [])),
        );
      const actions = [
        () => add(Sound.play(name(), props())),
        () => add(Sound.createInstance(name())),
        (one) => one.play(props()),
        (one) => one.stop(),
        (one) => Object.assign(one, { paused: !one.paused }),
        (one) => Object.assign(one, pick([{ position: 71 }, { loop: 0 }, { loop: 2 }, { muted: true }])),
        () => advance(pick([17, 131])),
        () => advance(pick([419, 1103])),
      ];
      actions[0]();
      for (let step = 0; step < 16; step++) {
        pick(actions)(pick(all));
        note(seed, state(pick(all)));
      }
      Sound.stop();
    }
  });
  for (const type of ['succeeded', 'interrupted', 'failed', 'loop', 'complete'])
    expect(notes.filter(([, kind]) => kind === type).length, type).toBeGreaterThan(2);
});

test.each(['WebAudioPlugin', 'HTMLAudioPlugin'])('%s sends its events in order by the real clock', (plugin) =>
  agree(
    async (createjs, { note, load, next, watch }, plugin) => {
      createjs.Sound.registerPlugins([createjs[plugin]]);
      await load('short.wav', 'short');
      const one = watch(createjs.Sound.createInstance('short'), '', ({ playState, loop }) => [playState, loop]);
      await next(one.play({ loop: 1 }), 'complete');
      note(String(one), one.position, one.duration);
    },
    { args: [plugin] },
  ),
);
