import { Button, type ButtonLooks, type ButtonState } from '../../components/events/button.js';
import { Pointers } from '../../components/events/pointers.js';
import { BitmapText } from '../../components/graphics/bitmap-text.js';
import { NineSlice } from '../../components/graphics/nine-slice.js';
import { Shape } from '../../components/graphics/shape.js';
import { Sprite } from '../../components/graphics/sprite.js';
import { Text } from '../../components/graphics/text.js';
import { TilingSprite } from '../../components/graphics/tiling-sprite.js';
import { Texture } from '../../engine/drawing/texture.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { Path } from '../../engine/geometry/path.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import type { Color } from '../../engine/maths/color.js';
import { WHITE } from '../../engine/maths/stored-color.js';

function stateOf(world: InternalWorld, button: Entity): ButtonState {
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

type Look = ButtonLooks['up'];

const isPicture = (look: Look | null): look is Texture | Path => look instanceof Texture || look instanceof Path;

function setPicture(world: InternalWorld, button: Entity, look: Texture | Path): void {
  const { registry } = world;
  const holder =
    look instanceof Path ? Shape : ([NineSlice, TilingSprite].find((one) => registry.has(button, one)) ?? Sprite);
  if (!world.has(button, holder)) world.add(button, holder());
  registry.store(holder).change(button, look instanceof Path ? { path: look } : { texture: look });
}

/** Tints a button's backing. One that is only words has them coloured instead. */
function setTint(world: InternalWorld, button: Entity, tint: Color): void {
  const { registry } = world;
  const backings = [TilingSprite, NineSlice, Shape, Sprite].filter((component) => registry.has(button, component));
  for (const backing of backings) registry.store(backing).change(button, { tint });
  if (backings.length > 0) return;
  if (registry.has(button, BitmapText)) world.set(button, BitmapText, { tint });
  if (registry.has(button, Text)) world.set(button, Text, { color: tint });
}

/** Where looks mix pictures and tints, a tint goes on the picture for `up`, and comes off again after. */
function wear(world: InternalWorld, button: Entity, look: Look, up: Look, last: Look | null): void {
  const picture = isPicture(look) ? look : up;
  if (isPicture(picture)) setPicture(world, button, picture);
  if (!isPicture(look)) setTint(world, button, look);
  else if (last !== null && !isPicture(last)) setTint(world, button, WHITE);
}

/** Returns the system that keeps each button's state and look. A state with no look of its own takes the nearest. */
export function createButtonSystem(world: InternalWorld): () => void {
  const { state, looks, appliedLook } = world.columns(Button);
  return function showButtons() {
    for (const button of world.query(Button)) {
      state[button] = stateOf(world, button);
      const all = looks[button];
      const look = all && (all[state[button]] ?? (state[button] === 'down' ? all.over : undefined) ?? all.up);
      if (all && look !== null && look !== appliedLook[button]) wear(world, button, look, all.up, appliedLook[button]);
      appliedLook[button] = look;
    }
  };
}
