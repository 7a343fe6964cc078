import {
  Accessible,
  BitmapText,
  Button,
  type ComponentValue,
  type Entity,
  measureText,
  on,
  Pickable,
  path,
  ScreenFixed,
  Shape,
  Sprite,
  Transform,
  type World,
} from 'kinora';
import { library } from '../assets.js';

export const VIEW = { width: 384, height: 216 };
export const MIDDLE = VIEW.width / 2;
export const TOP_ROW = 12;
export const [INK, CREAM, GOLD, ORANGE, MINT] = [0x24162e, 0xfff3dc, 0xffe45e, 0xf58f3c, 0x9ff5dc];

export function pin(world: World, x: number, y: number, ...values: ComponentValue[]): Entity {
  return world.spawn(Transform({ x, y }), ScreenFixed(), ...values);
}

export function lettering(
  world: World,
  text: string,
  tint = CREAM,
  align: 'left' | 'center' = 'center',
): ComponentValue {
  return BitmapText({ font: world.assets(library).font, text, tint, align, baseline: 'middle' });
}

export const icon = (world: World, name: string): ComponentValue =>
  Sprite({ texture: world.assets(library).cast.frame(`${name}0`), anchorY: 0.5 });

/** Spawns a centred line of text, which screen readers can read too. */
export function caption(world: World, text: string, y: number, tint = CREAM, scale = 1): Entity {
  const line = pin(world, MIDDLE, y, lettering(world, text, tint), Accessible({ role: '', label: text }));
  world.set(line, Transform, { scaleX: scale, scaleY: scale });
  return line;
}

/** Puts a dark plate behind lettering that is too small to stand out by itself. */
export function plated(world: World, line: Entity): Entity {
  const { x, y, width, height } = measureText(world, line);
  world.add(
    line,
    Shape({
      path: path()
        .rect(x - 5, y - 3, width + 9, height + 5, 3)
        .fill('#24162ec0'),
    }),
  );
  return line;
}

export function spawnButton(world: World, label: string, y: number, act: (world: World) => void): Entity {
  const plate = path().rect(-62, -11, 124, 22, 3).fill('#4a3560').stroke('white');
  const looks = { up: 0xb8a8d0, over: 0xffffff, down: GOLD };
  const button = pin(world, MIDDLE, y, Shape({ path: plate }), lettering(world, label), Button({ label, looks }));
  on(world, button, 'click', act);
  return button;
}

export function spawnIconButton(
  world: World,
  name: string,
  label: string,
  x: number,
  act: (world: World) => void,
): Entity {
  const button = pin(
    world,
    x,
    TOP_ROW,
    icon(world, name),
    Button({ label }),
    Pickable({ area: path().rect(-13, -13, 26, 26) }),
  );
  on(world, button, 'click', act);
  return button;
}

/** Calls `act` on a tap anywhere except on a button. */
export function awaitTap(world: World, act: (world: World) => void): void {
  on(world, 0, 'click', (_, { target }) => (target && world.has(target, Button)) || act(world));
}

/** Formats a time like 1:07.25. */
export function formatTime(seconds: number): string {
  const hundredths = Math.round(100 * seconds);
  return `${Math.floor(hundredths / 6000)}:${((hundredths % 6000) / 100).toFixed(2).padStart(5, '0')}`;
}
