import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const site = useBrowser({
  source: `export { blocks } from './test/visual/art.ts';
    import * as Kinora from 'kinora';
    export const showWith = (...list) =>
      world.spawn(Kinora.Transform({ x: 50, y: 50 }), Kinora.Sprite({ texture: art.red }), Kinora.Filters({ list }));
    export const swap = () => Kinora.shaderFilter({ name: 'swap', glsl: 'vec4 shade(vec2 uv) { return image(uv).bgra; }' });`,
});
const [RED, GREEN, BLUE, BLACK] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 255],
];

describe.each(['webgl', 'canvas2d'])('a shader on %s', (renderer) => {
  const inPage = async (work) => (await site.open()).evaluate(work, renderer);

  test('receives every type of uniform, and the frames of an atlas', async () => {
    const found = await inPage(async (renderer) => {
      await start({ renderer, assets: { red: 'red.png', atlas: blocks('rgcbr bymyg cm...', 1, { pixelArt: true }) } });
      const counting = (length) => Array.from({ length }, (_, index) => index);
      const frame = { y: 0, width: 2, height: 3 };
      const uniforms = {
        amount: 0.5,
        isOn: true,
        steps: { type: 'int', value: -7 },
        two: [1, 2],
        three: [1, 2, 3],
        four: [1, 2, 3, 4],
        small: { type: 'mat2', value: counting(4) },
        medium: { type: 'mat3', value: counting(9) },
        large: { type: 'mat4', value: counting(16) },
        points: {
          type: 'vec2[]',
          value: [
            [1, 2],
            [3, 4],
          ],
        },
        flags: { type: 'bool[]', value: [false, true] },
        palette: { type: 'color[]', value: ['red', 0x00ff00] },
        glow: '#ff000033',
        upright: art.atlas.frame({ ...frame, x: 0 }),
        rotated: art.atlas.frame({ ...frame, x: 2, turned: true }),
        trimmed: art.atlas.frame({ ...frame, x: 0, trim: { x: 2, y: 0, width: 4, height: 3 } }),
        absent: null,
      };
      const claims = [
        'amount == 0.25 && isOn && steps == -7',
        'two == vec2(1, 2) && three == vec3(1, 2, 3) && four == vec4(1, 2, 3, 4)',
        'small[1] == vec2(2, 3) && medium[2] == vec3(6, 7, 8) && large[3] == vec4(12, 13, 14, 15)',
        'points[1] == vec2(3, 4) && !flags[0] && flags[1] && palette[1] == vec4(0, 1, 0, 1)',
        'near(glow, vec4(0.2, 0, 0, 0.2))',
        'near(upright(vec2(0.6, 0.1)), vec4(0, 1, 0, 1)) && near(upright(vec2(9, 9)), vec4(1, 0, 1, 1))',
        'near(rotated(vec2(0.6, 0.1)), vec4(0, 1, 0, 1)) && near(rotated(vec2(0.1, 0.9)), vec4(0, 1, 1, 1))',
        'trimmed(vec2(0.4, 0.1)) == vec4(0) && near(trimmed(vec2(0.6, 0.1)), vec4(1, 0, 0, 1))',
        'absent(uv) == vec4(0) && rotatedSize == vec2(2, 3) && trimmedSize == vec2(4, 3)',
        'contentOrigin == vec2(-10) && contentSize == vec2(20) && distance(texelSize, vec2(0.05)) < 1e-6',
      ];
      const glsl = `#version 300 es
        uniform highp float amount, time; // uniform float unknown;
        uniform vec2 points[2];
        bool near(vec4 one, vec4 other) { return distance(one, other) < 0.01; }
        vec4 shade(vec2 uv) {
          bool claims[10] = bool[](${claims});
          return claims[clamp(int(uv.x * 10.0), 0, 9)] ? vec4(0, 1, 0, 1) : vec4(1, 0, 0, 1);
        }`;
      showWith(K.shaderFilter({ glsl, uniforms }).with({ amount: 0.25 }));
      game.render();
      return [claims.filter((_, index) => pixelAt(40 + 2 * index, 50)[1] !== 255), warnings];
    });
    expect(found).toEqual([[], []]);
  });

  test('follows game time and a tween on a camera, also after a restore, and is compiled once', async () => {
    const found = await inPage(async (renderer) => {
      await start({ renderer, stepRate: 10, setup: redSquare });
      const glsl = 'vec4 shade(vec2 uv) { return vec4(uv.y < 0.5 ? time : 0.0, level.y, image(uv).r, 1); }';
      const Meter = K.shaderFilter({ glsl, uniforms: { level: [0, 0] } }).toComponent('Meter');
      const camera = world.spawn(K.Transform({ x: 50, y: 50 }), K.Camera(), Meter());
      K.tween(world, camera, Meter).to({ levelY: 1 }, 1);
      const after = (steps) => {
        game.step(steps);
        game.render();
        return [pixelAt(5, 5), pixelAt(50, 55)];
      };
      const first = after(2);
      const [snapshot, links] = [world.snapshot(), spyOn(WebGL2RenderingContext.prototype, 'linkProgram')];
      const second = after(4);
      world.restore(snapshot);
      return { frames: [first, second, after(0), after(4)], links: links.length, warnings };
    });
    const at = (level) => [
      [level, level, 0, 255],
      [0, level, 255, 255],
    ];
    expect(found).toEqual({ frames: [at(51), at(153), at(51), at(153)], links: 0, warnings: [] });
  });

  test('that does not compile gives one warning with its own line, and the game goes on', async () => {
    const found = await inPage(async (renderer) => {
      await start({ renderer });
      const glsl = '/* two\nlines */\nvec4 shade(vec2 uv) {\n  return imag(uv);\n}';
      const entity = showWith(K.shaderFilter({ name: 'typo', glsl, uniforms: { amount: 1, mask: null } }), swap());
      for (let frame = 1; frame < 4; frame++) {
        world.set(entity, K.Transform, { scaleX: frame });
        game.render();
      }
      const pixel = pixelAt(50, 50);
      showWith(K.shaderFilter({ glsl: 'vec4 shade(vec2 uv) { return image(uv); }', uniforms: { filter: 1 } }));
      showWith(K.shaderFilter({ glsl: 'vec4 shade(vec2 uv);' }));
      game.render();
      return [pixel, warnings];
    });
    expect(found).toEqual([
      BLUE,
      [
        expect.stringMatching(/^shaderFilter "typo" cannot be compiled:\nline 4: .*imag.*\n {4}return imag\(uv\);/),
        expect.stringContaining('in "uniform float filter;"'),
        expect.stringMatching(/cannot be compiled:[\s\S]*shade/),
      ],
    ]);
  });

  test('survives a lost context, and is in a capture', async () => {
    const found = await inPage(async (renderer) => {
      const uses = spyOn(WebGL2RenderingContext.prototype, 'drawArrays');
      await start({ renderer });
      const glsl = 'vec4 shade(vec2 uv) { return other(uv) * image(uv).a; }';
      const entity = showWith(K.shaderFilter({ glsl, uniforms: { other: art.green } }));
      game.render();
      const gl = uses[0].on;
      const switcher = gl.getExtension('WEBGL_lose_context');
      switcher.loseContext();
      world.set(entity, K.Transform, { scaleX: 2 });
      game.render();
      if (renderer === 'webgl') {
        await once(gl.canvas, 'webglcontextlost');
        await new Promise(setTimeout);
        switcher.restoreContext();
        await once(gl.canvas, 'webglcontextrestored');
      }
      return [game.stats.renderer, pixelAt(35, 50), pixelAt(25, 50), pixelAt(35, 50, game.capture()), warnings];
    });
    expect(found).toEqual([renderer, GREEN, BLACK, GREEN, []]);
  });
});

test('a shader on WebGL reads nothing back, and runs again only if it uses the time', async () => {
  const page = await site.open();
  const found = await page.evaluate(async () => {
    await start({ renderer: 'webgl' });
    showWith(swap());
    showWith(K.shaderFilter({ glsl: 'vec4 shade(vec2 uv) { return image(uv) * fract(time); }' }));
    game.render();
    const spies = ['drawArrays', 'readPixels'].map((name) => spyOn(WebGL2RenderingContext.prototype, name));
    for (let frame = 0; frame < 5; frame++) game.step() && game.render();
    return spies.map((calls) => calls.length);
  });
  expect(found).toEqual([5, 0]);
});

test('a shader without WebGL uses its apply option, or else is left out with one warning', async () => {
  const page = await site.open();
  const found = await page.evaluate(async () => {
    refuseContexts('webgl2');
    await start({ renderer: 'canvas2d' });
    const entity = showWith(swap(), swap());
    game.render();
    const unfiltered = pixelAt(50, 50);
    const apply = ({ data }, _, { level }) => data.fill(level);
    world.set(entity, K.Filters, {
      list: [K.shaderFilter({ glsl: 'vec4 shade(vec2 uv);', uniforms: { level: 255 }, apply })],
    });
    game.render();
    return [unfiltered, pixelAt(50, 50), warnings];
  });
  expect(found).toEqual([RED, [255, 255, 255, 255], [expect.stringMatching(/"swap" is not applied.*no WebGL2/)]]);
});
