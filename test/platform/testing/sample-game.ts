// A game with one of everything that a test can control. It is bundled for a page, and imported directly in Node.
import * as K from 'kinora';

const controls = K.defineControls({ actions: { go: ['KeyD', 'GamepadA'], trap: ['KeyT'] }, typing: true });
export const Tally = K.defineComponent('Tally', { held: K.u32(), typed: K.string(''), clicked: K.string('') });
const square = (color) => K.Shape({ path: K.path().rect(-10, -10, 20, 20).fill(color) });

function count(world) {
  const [input, tally] = [K.readInput(world, controls), world.single(Tally)];
  tally.held += Number(input.held('go'));
  tally.typed += input.typed;
  if (input.pressed('go')) K.playSound(world, world.assets(playroom).beep);
  if (input.pressed('trap') && tally.clicked.includes('part')) throw new Error(`trapped at tick ${world.tick}`);
}

function setup(world) {
  const put = (name, place, ...others) => world.spawn(K.Name({ name }), K.Transform(place), ...others);
  const button = (name, place, ...others) => {
    const entity = put(name, place, square('teal'), K.Button({ label: `The ${name}` }), ...others);
    K.on(world, entity, 'click', () => {
      world.single(Tally).clicked += `${name} `;
    });
    return entity;
  };
  world.spawn(K.Input({ controls }));
  // Each camera shows 100 by 100 world pixels on its half of the screen, at twice the size.
  const half = (viewX) => K.Camera({ zoom: 2, viewX, viewWidth: 0.5 });
  world.spawn(K.Transform({ x: 1050, y: 50 }), half(0));
  world.spawn(K.Transform({ x: 2050, y: 50 }), half(0.5));
  put('coin', { x: 1020, y: 20 }, square('gold'), K.Draggable());
  put('slot', { x: 1080, y: 20 });
  world.setParent(button('turned', { x: 30, y: 0 }), put('arm', { x: 2020, y: 10, rotation: Math.PI / 2 }));
  button('buried', { x: 1020, y: 80 });
  button('part', { x: 1027, y: 80 });
  button('lid', { x: 1020, y: 80 });
  button('ghost', { x: 1050, y: 50, visible: false });
  button('far', { x: 5000, y: 50 });
  put('mist', { x: 1080, y: 80 }, square('grey'), K.Pickable({ mode: 'none' }));
}

const beep = 'beep.wav';
export const playroom = K.defineScene({ name: 'playroom', assets: { beep }, setup, systems: [count] });
export const SIZE = { width: 400, height: 200 };
