import { readFileSync } from 'node:fs';
import { chunk, fromRoot, wav } from '../../support/files.js';
import { ranged } from '../../support/sounds.js';
import { useBothLibraries } from '../support/in-browser.js';

/** A file at 8 kHz whose channels each hold a list of steady levels, each for `seconds`. */
function steps(seconds, ...channels) {
  const count = channels.length;
  const format = Buffer.from('01000000401f00000000000000001000', 'hex');
  format.writeUInt16LE(count, 2);
  format.writeUInt32LE(16000 * count, 8);
  format.writeUInt16LE(2 * count, 12);
  const samples = Int16Array.from(
    { length: 8000 * seconds * channels[0].length * count },
    (_, at) => 32767 * channels[at % count][Math.floor(at / count / 8000 / seconds)],
  );
  const body = [Buffer.from('WAVE'), chunk('fmt ', format), chunk('data', Buffer.from(samples.buffer))];
  return chunk('RIFF', Buffer.concat(body));
}

const FILES = {
  'a.wav': ranged(wav(1)),
  'b.wav': wav(1),
  'in/c.wav': wav(0.5),
  'in/deep/d.wav': wav(0.5),
  'in/plain': wav(0.5),
  'short.wav': ranged(wav(0.1)),
  'mono.wav': steps(2, [0.5]),
  'stereo.wav': steps(2, [0.5], [0.25]),
  'stairs.wav': steps(0.1, [0.1, 0.2, 0.3, 0.4]),
  'tone.ogg': readFileSync(fromRoot('test/assets/sound/tones/tone.ogg')),
  'damaged.wav': 'not a sound',
};

/** Adds to the kit what sound needs. It is sent to the page as text. */
function equip(createjs, kit) {
  const { Sound } = createjs;
  const state = (instance) =>
    ['playState', 'position', 'duration', 'startTime', 'loop', 'volume', 'pan', 'paused', 'muted']
      .map((name) => (typeof instance[name] === 'number' ? Math.round(1000 * instance[name]) / 1000 : instance[name]))
      .map(String)
      .join(' ');
  const next = (target, type) => new Promise((resolve) => target.on(type, resolve, null, true));
  async function until(isDone) {
    while (!isDone()) await kit.wait(5);
  }
  return Object.assign(kit, {
    state,
    next,
    /** Registers a sound and waits for it. */
    load: (...given) => Promise.all([next(Sound, 'fileload'), Sound.registerSound(...given)]),
    /** Notes an instance's events, each with what `describe` makes of it then. */
    watch(instance, name = '', describe = state) {
      for (const type of ['succeeded', 'interrupted', 'failed', 'loop', 'complete'])
        instance.on(type, (event) => kit.note(name, type, event.target === instance, describe(instance)));
      return instance;
    },
    until,
    /** Once audio runs, gives a function for the latest samples on each side of the master gain. */
    async tap() {
      const { context, gainNode } = Sound.activePlugin;
      const splitter = gainNode
        .connect(new GainNode(context, { channelCountMode: 'explicit' }))
        .connect(context.createChannelSplitter(2));
      const sides = [0, 1].map((side) => splitter.connect(new AnalyserNode(context, { fftSize: 32768 }), side));
      await until(() => context.state === 'running');
      return async (seconds) => {
        const end = context.currentTime + seconds;
        await until(() => context.currentTime > end);
        return sides.map((analyser) => {
          const samples = new Float32Array(analyser.fftSize);
          analyser.getFloatTimeDomainData(samples);
          return samples;
        });
      };
    },
    /** Stops the timers and the audio clock, and gives the function that moves both on by some milliseconds. */
    takeClock() {
      let [now, lastId] = [0, 1e6];
      const timers = new Map();
      Object.defineProperty(Sound.activePlugin.context, 'currentTime', { get: () => 100 + now / 1000 });
      window.setTimeout = (call, wait) => {
        timers.set(++lastId, { call, due: now + Math.max(Math.round(wait) || 0, 0) });
        return lastId;
      };
      window.clearTimeout = (id) => timers.delete(id);
      return (milliseconds) => {
        const end = now + milliseconds;
        for (;;) {
          const [id, timer] = [...timers].sort(([, one], [, other]) => one.due - other.due)[0] ?? [];
          if (!(timer?.due <= end)) break;
          now = timer.due;
          timers.delete(id);
          timer.call();
        }
        now = end;
      };
    },
  });
}

/** As `useBothLibraries`, with sound files to load and more in the kit. */
export function useSoundPages() {
  // Running a program counts as a gesture, so its audio is unlocked.
  const both = useBothLibraries({ args: ['--autoplay-policy=document-user-activation-required'] });
  const wrap = (program) => `(createjs, kit, ...args) => (${program})(createjs, (${equip})(createjs, kit), ...args)`;
  const settle = (options) => ({ ...options, files: { ...FILES, ...options?.files } });
  return {
    agree: (program, options?) => both.agree(wrap(program), settle(options)),
    /** For what the original cannot do. It gives the notes. */
    ours: async (program, options?) => (await both.run('ours', wrap(program), settle(options))).notes,
  };
}
