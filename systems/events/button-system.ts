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

const isGraphic = (look: Look | null): look is Texture | Path => look instanceof Texture || look instanceof Path;

function setGraphic(world: InternalWorld, button: Entity, look: Texture | Path): void {
  const { registry } = world;
  const component =
    look instanceof Path
      ? Shape
      : ([NineSlice, TilingSprite].find((candidate) => registry.has(button, candidate)) ?? Sprite);
  if (!world.has(button, component)) world.add(button, component());
  registry.store(component).change(button, look instanceof Path ? { path: look } : { texture: look });
}

/** Tints a button's background graphics. If the button has only text, colours the text instead. */
function setTint(world: InternalWorld, button: Entity, tint: Color): void {
  const { registry } = world;
  const backgrounds = [TilingSprite, NineSlice, Shape, Sprite].filter((component) => registry.has(button, component));
  for (const background of backgrounds) registry.store(background).change(button, { tint });
  if (backgrounds.length > 0) return;
  if (registry.has(button, BitmapText)) world.set(button, BitmapText, { tint });
  if (registry.has(button, Text)) world.set(button, Text, { color: tint });
}

/**
 * Looks can mix graphics and tints. A tint is applied to the `up` graphic, and is reset when a graphic look follows.
 */
function applyLook(world: InternalWorld, button: Entity, look: Look, up: Look, previous: Look | null): void {
  const graphic = isGraphic(look) ? look : up;
  if (isGraphic(graphic)) setGraphic(world, button, graphic);
  if (!isGraphic(look)) setTint(world, button, look);
  else if (previous !== null && !isGraphic(previous)) setTint(world, button, WHITE);
}

/**
 * Creates the system that updates each button's state and look. If a state has no look, `down` falls back to `over`,
 * and every state falls back to `up`.
 */
export function createButtonSystem(world: InternalWorld): () => void {
  const { state, looks, appliedLook } = world.columns(Button);
  return function showButtons() {
    for (const button of world.query(Button)) {
      state[button] = stateOf(world, button);
      const all = looks[button];
      const look = all && (all[state[button]] ?? (state[button] === 'down' ? all.over : undefined) ?? all.up);
      if (all && look !== null && look !== appliedLook[button])
        applyLook(world, button, look, all.up, appliedLook[button]);
      appliedLook[button] = look;
    }
  };
}
