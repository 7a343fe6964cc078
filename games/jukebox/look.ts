import {
  Accessible,
  Button,
  type ButtonLooks,
  type ComponentValue,
  type Entity,
  Name,
  on,
  type Path,
  path,
  type Rectangle,
  Shape,
  Text,
  Transform,
  type World,
} from 'kinora';

export const COLORS = {
  ...{ page: '#17111f', panel: '#251c34', well: '#1a1425', line: '#3d3152', dim: '#b3a6c9', ink: '#fff4e8' },
  ...{ mint: '#5fe0c0', amber: '#ffc24b', rose: '#ff6b8b', sky: '#7db8ff' },
} as const;

/** The width of a panel, and of the margin inside it. */
export const [WIDTH, INSET] = [380, 12];

const PLAIN: ButtonLooks = { up: COLORS.line, over: '#524370', down: '#302642' };
const CHOSEN: ButtonLooks = { up: '#7655d6', over: '#8162e0', down: '#6446bd' };

export const box = (width: number, height: number, radius: number, color = 'white'): Path =>
  path().rect(0, 0, width, height, radius).fill(color);

export function caption(text: string, size: number, more: Parameters<typeof Text>[0] = {}): ComponentValue {
  return Text({ text, font: `600 ${size}px system-ui, sans-serif`, color: COLORS.ink, baseline: 'middle', ...more });
}

export function note(text: string, more: Parameters<typeof Text>[0] = {}): ComponentValue {
  return caption(text, 12, { font: '12px system-ui, sans-serif', color: COLORS.dim, ...more });
}

export function spawnIn(world: World, parent: Entity, x: number, y: number, ...values: ComponentValue[]): Entity {
  const child = world.spawn(Transform({ x, y }), ...values);
  world.setParent(child, parent);
  return child;
}

/** Spawns a panel. The layout system gives it its position and background. */
export function spawnPanel(world: World, jukebox: Entity, title: string, hint: string): Entity {
  const panel = spawnIn(world, jukebox, 0, 0, Shape(), Name({ name: title }));
  spawnIn(world, panel, INSET, 20, caption(title, 15), Accessible({ role: 'heading' }));
  spawnIn(world, panel, WIDTH - INSET, 20, note(hint, { align: 'right' }));
  return panel;
}

export function spawnButton(
  world: World,
  panel: Entity,
  text: string,
  { x, y, width, height }: Rectangle,
  onClick: (world: World) => void,
): Entity {
  const look = [Shape({ path: box(width, height, 8) }), Button({ looks: PLAIN }), Name({ name: text })];
  const button = spawnIn(world, panel, x, y, ...look);
  spawnIn(world, button, width / 2, height / 2, caption(text, 13, { align: 'center' }));
  on(world, button, 'click', onClick);
  return button;
}

/** Sets a button's highlight and text. */
export function showButton(world: World, button: Entity, isLit: boolean, text: string, label = text): void {
  world.set(button, Button, { looks: isLit ? CHOSEN : PLAIN, label });
  world.set(world.children(button)[0], Text, { text });
}
