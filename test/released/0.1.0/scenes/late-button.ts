// A scene that queries for buttons in every step, for a long time before it has one.
import { Button, defineComponent, defineScene, path, Shape, Transform, u32, type World } from 'kinora';

export const Seen = defineComponent('Seen', { buttons: u32(), hovered: u32(), clicks: u32() });

export const SPAWN_TICK = 40;

function watchButtons(world: World): void {
  const seen = world.single(Seen);
  for (const button of world.query(Button)) {
    const { state, clicked } = world.get(button, Button);
    seen.buttons++;
    if (state === 'over') seen.hovered++;
    if (clicked) seen.clicks++;
  }
  if (world.tick !== SPAWN_TICK) return;
  world.spawn(Transform({ x: 100, y: 100 }), Shape({ path: path().circle(0, 0, 30).fill('white') }), Button());
}

export const lateButton = defineScene({
  name: 'late-button',
  setup(world) {
    world.spawn(Transform({ x: 50, y: 50 }), Shape({ path: path().rect(-20, -20, 40, 40).fill('red') }));
  },
  systems: [watchButtons],
});
