import {
  Button,
  type ComponentValue,
  type Entity,
  on,
  path,
  ScreenFixed,
  Shape,
  Sprite,
  Text,
  Transform,
  type World,
} from 'kinora';
import { frameOf } from '../assets.js';
import { Deed, Menu, Pinned } from '../components.js';

export const PALE = 0xeaf8ff;
export const DIM = 0x8fb2d4;
export const CYAN = 0x6ff0ff;
export const PINK = 0xff7fae;
export const GOLD = 0xffe066;

export const scaleOf = ({ viewport }: World): number => Math.min(viewport.width / 480, viewport.height / 600);

export function spawnPinned(world: World, x: number, y: number, ...values: ComponentValue[]): Entity {
  const { width, height } = world.viewport;
  const transform = Transform({ x: x * width, y: y * height, scaleX: scaleOf(world), scaleY: scaleOf(world) });
  return world.spawn(transform, ScreenFixed(), Pinned({ x, y }), ...values);
}

export function spawnIn(world: World, parent: Entity, x: number, y: number, ...values: ComponentValue[]): Entity {
  const child = world.spawn(Transform({ x, y }), ...values);
  world.setParent(child, parent);
  return child;
}

export function label(
  text: string,
  size: number,
  color = PALE,
  align: 'left' | 'center' | 'right' = 'center',
): ComponentValue {
  const font = `${size < 17 ? 400 : 700} ${size}px "Trebuchet MS", "Segoe UI", system-ui, sans-serif`;
  return Text({
    text,
    font,
    color,
    align,
    baseline: 'middle',
    outlineWidth: size < 17 ? 1.5 : 4,
    outlineColor: 0x050a18,
  });
}

/** Darkens the scenes below, and returns the middle of the screen. */
export function spawnDimmer(world: World): Entity {
  const veil = Sprite({ texture: frameOf(world, 'square'), tint: '#040914c0' });
  world.spawn(Transform({ scaleX: 5000, scaleY: 5000 }), ScreenFixed(), veil);
  return spawnPinned(world, 0.5, 0.5);
}

export interface Choice {
  readonly name: string;
  act(world: World): void;
  /** Fills a tall button, in place of its name. */
  dress?(button: Entity): void;
}

/** A column of buttons, for the pointer, the keys or a gamepad. The scene must run `navigateMenu`. */
export function spawnMenu(world: World, parent: Entity, top: number, choices: readonly Choice[]): Entity {
  const menu = spawnIn(world, parent, 0, top, Menu());
  for (const [index, { name, act, dress }] of choices.entries()) {
    const [width, height] = dress ? [430, 92] : [240, 52];
    const plate = path()
      .rect(-width / 2, -height / 2, width, height, 14)
      .fill('#1c3c60')
      .stroke('white', { width: 2.5 });
    const button = spawnIn(
      world,
      menu,
      0,
      index * (height + 14),
      Shape({ path: plate, tint: index ? DIM : CYAN }),
      Button({ label: name }),
      Deed({ act }),
    );
    if (dress) dress(button);
    else world.add(button, label(name, 22));
    on(world, button, 'pointermove', () => world.set(menu, Menu, { chosen: index }));
  }
  return menu;
}
