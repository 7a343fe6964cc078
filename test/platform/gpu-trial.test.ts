import { expect, test } from 'vitest';
import { GpuTrial } from '../../platform/browser/screen/gpu-trial.js';
import { useBrowser } from '../support/browser.js';

/** Returns a function that runs five seconds of frames of one length, and lists the verdicts that call for a change. */
function framesFor(trial) {
  let now = 0;
  const observe = (length) => {
    now += length;
    return trial.observe(now, length - 6);
  };
  return (length) =>
    Array.from({ length: 5000 / length }, () => observe(length)).filter((verdict) => verdict !== 'stay');
}

test('frames within budget never ask for the GPU', () => {
  expect(framesFor(new GpuTrial())(16)).toEqual([]);
});

test.each([
  [16, []],
  [48, ['revert']],
])('after frames of 50 ms, a GPU that takes %i ms gives the verdicts %j, and no second trial', (length, verdicts) => {
  const trial = new GpuTrial();
  const run = framesFor(trial);
  expect(run(50)).toEqual(['try-webgl']);
  trial.begin();
  expect([run(length), run(50)]).toEqual([verdicts, []]);
});

const site = useBrowser();

test.each([
  ['a real GPU takes over, and hands back when its context is lost', 'GeForce', ['canvas2d', 'webgl', 'canvas2d']],
  ['the time of effects counts too', 'GeForce', ['canvas2d', 'webgl', 'canvas2d'], true],
  ['software GL is not tried', 'SwiftShader', ['canvas2d']],
])('when Canvas2D stays over budget, %s', async (_, device, wanted, isFiltered = false) => {
  const page = await site.open();
  const used = await page.evaluate(
    async (name, hasSlowFilter) => {
      for (const method of hasSlowFilter ? [] : ['putImageData', 'drawImage']) {
        const original = CanvasRenderingContext2D.prototype[method];
        CanvasRenderingContext2D.prototype[method] = function (...given) {
          for (const end = performance.now() + 60; this.canvas.isConnected && performance.now() < end; );
          return original.apply(this, given);
        };
      }
      const { getContext } = HTMLCanvasElement.prototype;
      let asked = false;
      HTMLCanvasElement.prototype.getContext = function (kind, options) {
        const gl = getContext.call(this, kind, { ...options, failIfMajorPerformanceCaveat: false });
        if (!gl || kind !== 'webgl2' || Object.hasOwn(gl, 'getParameter')) return gl;
        asked = true;
        const real = gl.getParameter.bind(gl);
        return Object.assign(gl, { getParameter: (which) => (which === 0x9246 ? name : real(which)) });
      };
      await start({ setup: redSquare, systems: [(own) => own.columns(K.Transform).rotation[1]++], autoStart: true });
      const apply = () => {
        for (const end = performance.now() + 60; game.stats.renderer === 'canvas2d' && performance.now() < end; );
      };
      // A group that only rotates is not filtered again, so the filter goes on a camera that watches it.
      if (hasSlowFilter) world.spawn(K.Transform({ x: 50, y: 50 }), K.Camera(), K.Filters({ list: [{ apply }] }));
      const seen = [];
      game.on('frame', ({ renderer }) => seen.at(-1) !== renderer && seen.push(renderer));
      await until(() => asked);
      for (let frame = 0; frame < 10; frame++) await nextFrame();
      game.canvas.getContext('webgl2')?.getExtension('WEBGL_lose_context').loseContext();
      await until(() => seen.at(-1) === 'canvas2d');
      return seen;
    },
    device,
    isFiltered,
  );
  expect(used).toEqual(wanted);
});
