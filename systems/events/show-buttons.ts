import { Button, type ButtonLooks, type ButtonState } from '../../components/events/button.js';
import { Pointers } from '../../components/events/pointers.js';
import { Shape } from '../../components/pictures/shape.js';
import { Sprite } from '../../components/pictures/sprite.js';
import { Texture } from '../../engine/drawing/texture.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { Path } from '../../engine/geometry/path.js';
import type { LiveWorld } from '../../engine/live-world.js';

function stateOf(world: LiveWorld, button: Entity): ButtonState {
  if (world.columns(Button).disabled[button]) return 'disabled';
  const { all } = world.single(Pointers);
  let state: ButtonState = 'up';
  for (let id = 0; id < all.length; id++) {
    if (all[id]?.hovered.at(-1)?.entity !== button) continue;
    if (all[id]?.press?.target.entity === button) return 'down';
    state = 'over';
  }
  return state;
}

function wear(world: LiveWorld, button: Entity, look: ButtonLooks['up']): void {
  if (look instanceof Texture) {
    if (!world.has(button, Sprite)) world.add(button, Sprite());
    world.set(button, Sprite, { texture: look });
  } else if (look instanceof Path) {
    if (!world.has(button, Shape)) world.add(button, Shape());
    world.set(button, Shape, { path: look });
  } else {
    if (world.has(button, Sprite)) world.set(button, Sprite, { tint: look });
    if (world.has(button, Shape)) world.set(button, Shape, { tint: look });
  }
}

/** Returns the system that keeps each button's state and look. A state with no look of its own takes the nearest. */
export function createButtonShow(world: LiveWorld): () => void {
  const { state, looks, worn } = world.columns(Button);
  return function showButtons() {
    for (const button of world.query(Button)) {
      state[button] = stateOf(world, button);
      const all = looks[button];
      const look = all && (all[state[button]] ?? (state[button] === 'down' ? all.over : undefined) ?? all.up);
      if (look !== null && look !== worn[button]) wear(world, button, look);
      worn[button] = look;
    }
  };
}
