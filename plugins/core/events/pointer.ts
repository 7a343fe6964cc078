import { Button as ButtonData } from '../../../components/events/button.js';
import { Draggable as DraggableData } from '../../../components/events/draggable.js';
import { Pickable as PickableData } from '../../../components/events/pickable.js';
import { Pointers } from '../../../components/events/pointers.js';
import { type Hiding, withFeature } from '../../../engine/feature.js';
import type { InternalWorld } from '../../../engine/internal-world.js';
import { AccessibilityProxies } from '../../../renderers/elements/accessibility-proxies.js';
import { createButtonSystem } from '../../../systems/events/button-system.js';
import { hasListenerOnPath } from '../../../systems/events/dispatch.js';
import { findCursor, PointerRouter } from '../../../systems/events/pointer-router.js';
import { PAINT_ORDER, STEP_ORDER } from '../../../systems/order.js';
import { createButtonProxyPainter } from '../../../systems/painters/overlay-painters.js';
import { Shape } from '../graphics/shape.js';
import { Sprite } from '../graphics/sprite.js';
import { provide } from '../provide.js';
import { withPainter } from '../transform.js';
import { createPicker } from './picking.js';

export function installPointers(world: InternalWorld): void {
  const picker = world.install(createPicker);
  const router = new PointerRouter(world, picker);
  world.schedule.add(STEP_ORDER.routePointers, function pointerListeners() {
    router.step();
  });
  world.hooks.sceneLeaving = () => router.leaveScene();
  world.drawing.pick = picker.pick.bind(picker);
  world.drawing.cursor = () => findCursor(world);
  world.devices.usesWheel = () =>
    hasListenerOnPath(world, world.single(Pointers).all[0]?.hovered.map(({ entity }) => entity) ?? [0], ['wheel']);
}

/** Says how the pointer treats an entity. Having it makes the entity a target, as having a listener does. */
export const Pickable = withPainter(PickableData, PAINT_ORDER.unseen, (world) => {
  const { area } = world.columns(PickableData);
  world.install(installPointers);
  return { paint() {}, overlayBounds: (entity) => area[entity]?.bounds };
});

/** Lets the pointer move an entity, and everything below it. Listen for `dragend` to see where it was dropped. */
export const Draggable = withFeature(DraggableData, (world) => world.install(installPointers));

/** One target that can be clicked, or reached by Tab and worked by Enter, Space or a screen reader. */
export const Button: Hiding<typeof ButtonData, 'appliedLook'> = withPainter(ButtonData, PAINT_ORDER.unseen, (world) => {
  const showButtons = createButtonSystem(world);
  world.install(installPointers);
  // Its looks may give it either of these.
  world.columns(Sprite);
  world.columns(Shape);
  world.schedule.add(STEP_ORDER.showButtons, showButtons);
  world.hooks.sceneSetUp = showButtons;
  provide(world, { AccessibilityProxies });
  return createButtonProxyPainter(world);
});
