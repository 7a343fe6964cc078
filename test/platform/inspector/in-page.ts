// The globals of the inspector's test pages, in addition to those of every test page.
import * as K from 'kinora';
import * as P from 'kinora/plugin';

export { P };

export const Ship = K.defineComponent('Ship', {
  speed: K.f32(0.1),
  lives: K.u8(3),
  paint: K.color('red'),
  foe: K.entity(),
});
export const Score = K.defineComponent('Score', { points: K.i32(0) });

/** A 20 px ship at (50, 50) with a child, a label, and a backdrop behind them. It needs no files, so Node has it too. */
export const harbour = K.defineScene({
  name: 'harbour',
  setup(world) {
    const square = (side, fill) =>
      K.Shape({
        path: K.path()
          .rect(-side / 2, -side / 2, side, side)
          .fill(fill),
      });
    world.single(Score);
    world.spawn(K.Name({ name: 'sea' }), K.Transform({ x: 100, y: 100 }), square(200, 'navy'));
    const ship = world.spawn(K.Name({ name: 'ship' }), K.Transform({ x: 50, y: 50 }), square(20, 'red'), Ship());
    world.setParent(world.spawn(K.Name({ name: '<img src=x>' }), K.Transform({ y: 30 }), square(10, 'lime')), ship);
    world.spawn(K.Transform({ x: 100, y: 100 }), K.Text({ text: 'Ahoy', font: '30px sans-serif' }));
  },
  systems: [
    function sail(world) {
      world.columns(K.Transform).x[2] += world.get(2, Ship).speed;
      world.single(Score).points++;
    },
  ],
});

export const shadow = () => document.querySelector('kinora-inspector').shadowRoot;
export const find = (selector) => shadow().querySelector(selector);
export const textsOf = (selector) => [...shadow().querySelectorAll(selector)].map(({ textContent }) => textContent);

export async function inspect(options = {}) {
  const game = await K.createGame({
    scene: harbour,
    width: 200,
    height: 200,
    autoStart: false,
    inspect: true,
    ...options,
  });
  Object.assign(window, { game, world: game.world, received: [] });
  game.on('input', ({ tick, input }) => tick >= 0 && received.push(input));
  return game;
}

/** Defines a plugin with the given tabs and overlays. */
export function pluginWith(name, { tabs = [], overlays = [] }) {
  const install = (context) => {
    for (const tab of tabs) context.addInspectorTab(tab);
    for (const overlay of overlays) context.addInspectorOverlay(overlay);
  };
  return P.definePlugin({ name, install });
}

/** The left, top, right and bottom of the outlines of a colour. */
export function extentOf(color) {
  const canvas = find('.outlines');
  const { data, width } = pixelsOf(canvas);
  const extent = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < data.length; at += 4) {
    // On top of its dark border, a line keeps its hue but loses brightness.
    const [wanted, found] = [[16, 8, 0].map((shift) => (color >> shift) & 255), [...data.subarray(at, at + 3)]];
    const gain = Math.max(...wanted) / Math.max(...found);
    if (!(gain < 2) || found.some((level, channel) => Math.abs(level * gain - wanted[channel]) > 12)) continue;
    const [x, y] = [(at / 4) % width, Math.floor(at / 4 / width)];
    // A line on a whole number colours the pixels on both sides of it.
    extent.splice(
      0,
      4,
      Math.min(extent[0], x + 1),
      Math.min(extent[1], y + 1),
      Math.max(extent[2], x),
      Math.max(extent[3], y),
    );
  }
  return extent;
}
