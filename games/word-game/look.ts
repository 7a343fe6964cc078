import { Button, type ComponentValue, type Entity, Name, path, Shape, Text, Transform, type World } from 'kinora';

export const NAVY = '#12304a';
export const CREAM = '#fffaf0';
export const MIST = '#a9c6dd';
export const GOLD = '#ffcf5c';
export const GREEN = '#69d6a2';
export const CORAL = '#ff8a7a';

export function caption(text: string, size: number, color: string): ComponentValue {
  const font = `${size > 18 ? 'bold' : ''} ${size}px "Trebuchet MS", "Segoe UI", system-ui, sans-serif`;
  return Text({ text, font, color, align: 'center', baseline: 'middle' });
}

/** Spawns a button that is named after its text. Its path is white, so that each state can tint it. */
export function spawnButton(world: World, words: string, x: number, y: number, width: number, color = CREAM): Entity {
  const cap = path()
    .rect(-width / 2, -24, width, 52, 12)
    .fill('#a8a8a8')
    .rect(-width / 2, -26, width, 49, 12)
    .fill('white');
  const looks = { up: color, over: '#ffe7ab', down: '#e0b040' };
  return world.spawn(
    Transform({ x, y }),
    Shape({ path: cap }),
    caption(words, 24, NAVY),
    Button({ looks }),
    Name({ name: words }),
  );
}
