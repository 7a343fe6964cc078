import type { AnyComponent } from '../../core.js';
import type { PluginContext } from '../../plugin.js';

/** Adds a system that counts the steps of each active entity in `ticks`. The painter picks the frame from that count. */
export function addTileAnimation(
  context: PluginContext,
  name: string,
  component: AnyComponent,
  ticks: Uint32Array,
): void {
  context.addSystem(
    (world) => {
      const entities = world.query(component);
      for (let index = 0; index < entities.length; index++)
        if (world.isActive(entities[index])) ticks[entities[index]]++;
    },
    { name, phase: 'animate', after: ['kinora.tweens', 'kinora.animation'] },
  );
}
