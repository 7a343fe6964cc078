import { Button as ButtonData } from '../../../components/events/button.js';
import { Draggable as DraggableData } from '../../../components/events/draggable.js';
import { Pickable as PickableData } from '../../../components/events/pickable.js';
import { Pointers } from '../../../components/events/pointers.js';
import type { WithoutFields } from '../../../engine/ecs/component.js';
import { corePlugin, withPlugin } from '../../../engine/plugins/plugin.js';
import { systemOrder } from '../../../engine/plugins/system-order.js';
import { createButtonSystem } from '../../../systems/events/button-system.js';
import { hasListenerOnPath } from '../../../systems/events/dispatch.js';
import { findCursor, PointerRouter } from '../../../systems/events/pointer-router.js';
import { PAINT_ORDER } from '../../../systems/paint-order.js';
import { createButtonProxyPainter } from '../../../systems/painters/overlay-painters.js';
import { Shape } from '../graphics/shape.js';
import { Sprite } from '../graphics/sprite.js';
import { withPainter } from '../transform.js';
import { createPicker } from './picking.js';

/** Turns pointer input into events on entities. */
export const pointerPlugin = corePlugin('pointers', (installation) => {
  const { world } = installation;
  const picker = world.service(createPicker);
  const router = new PointerRouter(world, picker);
  installation.addSystem(
    'input',
    function pointerListeners() {
      router.step();
    },
    systemOrder({ after: ['kinora.input'] }),
  );
  installation.attach(world.hooks, 'beforeSceneChange', () => router.leaveScene());
  world.drawing.pick = picker.pick.bind(picker);
  world.drawing.cursor = () => findCursor(world);
  world.devices.usesWheel = () =>
    hasListenerOnPath(world, world.single(Pointers).all[0]?.hovered.map(({ entity }) => entity) ?? [0], ['wheel']);
});

/** Sets how the pointer treats an entity. It makes the entity a pointer target, as a pointer listener does. */
export const Pickable = withPainter(
  PickableData,
  PAINT_ORDER.invisible,
  ({ world }) => {
    const { area } = world.columns(PickableData);
    return { paint() {}, overlayBounds: (entity) => area[entity]?.bounds };
  },
  pointerPlugin,
);

/** Lets the pointer drag an entity with its descendants. Listen for `dragend` to see where it was dropped. */
export const Draggable = withPlugin(DraggableData, pointerPlugin);

export const Button: WithoutFields<typeof ButtonData, 'appliedLook'> = withPainter(
  ButtonData,
  PAINT_ORDER.invisible,
  (installation) => {
    const { world } = installation;
    const updateButtons = createButtonSystem(world);
    installation.addSystem(
      'late',
      updateButtons,
      systemOrder({ after: ['kinora.particles', 'kinora.cameras', 'kinora.audio'] }),
    );
    installation.attach(world.hooks, 'sceneStart', updateButtons);
    return createButtonProxyPainter(world);
  },
  pointerPlugin,
  // A button's looks may give it either of these components.
  ...Sprite.plugins,
  ...Shape.plugins,
);
