// The globals of the pages in the sound tests.
import { importHowler } from '../../../platform/browser/sound/howler.js';
import { until } from '../../support/in-page.js';

/** Makes the engine's private howler a global, so that a test can listen to its output. */
export async function exposeHowler() {
  window.Howler = (await importHowler()).Howler;
}

export const steps = (count) => {
  const goal = world.tick + count;
  return until(() => world.tick >= goal);
};

/** Returns a function that gives the loudness on the left and the right, as a fraction of the test files' level. */
export function meterOn(node) {
  const { context } = node;
  const [stereo, splitter] = [
    new GainNode(context, { channelCountMode: 'explicit' }),
    context.createChannelSplitter(2),
  ];
  node.connect(stereo).connect(splitter);
  const sides = [0, 1].map((side) => splitter.connect(context.createAnalyser(), side));
  const samples = new Float32Array(sides[0].fftSize);
  // The files are square waves at half of full scale, less what resampling takes from their corners.
  const loudness = (side) => side.getFloatTimeDomainData(samples) ?? Math.hypot(...samples) / Math.sqrt(samples.length);
  return () => sides.map((side) => loudness(side) / 0.5);
}

function meterOnSpeakers() {
  window.meter ??= meterOn(Howler.masterGain);
  return window.meter;
}

/** Waits for a signal. The long time-out exists only to report the signal that was there instead. */
export async function reaches(left, right = left, meter = meterOnSpeakers()) {
  const isNear = (found, wanted) => Math.abs(found - wanted) <= 0.03 * wanted + 0.002;
  const deadline = performance.now() + 30000;
  await until(() => {
    const found = meter();
    if (performance.now() > deadline) throw new Error(`the signal is ${found}, and not ${[left, right]}`);
    return isNear(found[0], left) && isNear(found[1], right);
  });
}

/** The URL of a WAV file that holds each level for the given seconds, at the output's sample rate. */
export function steadyWav(seconds, ...levels) {
  const rate = new AudioContext().sampleRate;
  const samples = Int16Array.from(levels.flatMap((level) => Array(Math.round(seconds * rate)).fill(level * 32768)));
  const header = new TextEncoder().encode('RIFF....WAVEfmt ....................data....');
  const words = {
    1: 36 + samples.byteLength,
    4: 16,
    5: 0x10001,
    6: rate,
    7: 2 * rate,
    8: 0x100002,
    10: samples.byteLength,
  };
  Object.assign(new Uint32Array(header.buffer), words);
  return URL.createObjectURL(new Blob([header, samples]));
}

/** Sees every sample, on the audio thread. Returns a list that gains `[level, seconds]` as each steady run ends. */
export async function recordRuns() {
  const source = `registerProcessor('runs', class extends AudioWorkletProcessor {
    level = 0; count = 0;
    process([[samples = new Float32Array(128)]]) {
      for (const sample of samples) {
        const level = Math.round(sample * 10) / 10 || 0;
        if (level !== this.level) {
          this.port.postMessage([this.level, this.count / sampleRate]);
          [this.level, this.count] = [level, 0];
        }
        this.count++;
      }
      return true;
    }
  })`;
  await Howler.ctx.audioWorklet.addModule(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
  const [node, runs] = [new AudioWorkletNode(Howler.ctx, 'runs'), []];
  node.port.onmessage = ({ data }) => runs.push(data);
  Howler.masterGain.connect(node).connect(Howler.ctx.destination);
  return runs;
}

/** howler's audio elements that are playing. */
export const playingTags = () =>
  Howler._howls.flatMap((howl) => howl._sounds.map(({ _node }) => _node)).filter((node) => node.play && !node.paused);

export function meterOnTag(element) {
  const context = new AudioContext();
  const source = context.createMediaElementSource(element);
  source.connect(context.destination);
  return meterOn(source);
}
