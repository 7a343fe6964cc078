import type { Controls } from '../../../components/controls.js';
import type { Entity } from '../../../engine/ecs/fields.js';
import type { GameLoop } from '../../../engine/game/game-loop.js';
import type { GameInput } from '../../../engine/input/input-event.js';

/** The inputs that a player could use at this moment. */
export interface AvailableInputs {
  readonly buttons: string[];
  /** Indices into `STICKS`. */
  readonly sticks: number[];
  readonly typing: boolean;
  /** The top scene's buttons, and its other entities that take pointer input. */
  readonly targets: Entity[];
  readonly viewport: { readonly width: number; readonly height: number };
}

export function listAvailableInputs({ world }: GameLoop): AvailableInputs {
  const listed = (name: string): Record<string, unknown>[] => {
    const component = world.registry.byName.get(name);
    const active = component ? world.query(component).filter((entity) => world.isActive(entity)) : [];
    return active.map((entity) => ({ ...world.get(entity, component as never), entity }));
  };
  const all = listed('Input').flatMap(({ controls }) => (controls as Controls | null) ?? []);
  const bindings = all.flatMap((controls) => controls.bindings);
  const lists = [
    ...all.flatMap(({ buttons }) => buttons),
    ...bindings.flatMap((axis) => [axis.negative, axis.positive]),
  ];
  const listeners = listed('kinora.Listener').filter(({ isPointerEvent }) => isPointerEvent);
  const owners = listeners.flatMap(({ entity }) => world.entities.ownership.parent[entity as Entity] || []);
  const targets = ['Button', 'Draggable', 'Pickable'].flatMap(listed).map(({ entity }) => entity as Entity);
  return {
    buttons: [...new Set(lists.flat())],
    sticks: bindings.map(({ stick }) => stick).filter((stick) => stick >= 0),
    typing: all.some(({ typing }) => typing),
    targets: [...new Set([...targets, ...owners])],
    viewport: world.viewport,
  };
}

/** Runs a step for each list of inputs, and then draws. */
export async function playSteps(game: GameLoop, steps: readonly (readonly GameInput[])[]): Promise<void> {
  for (const inputs of steps) {
    for (const input of inputs) {
      if (input.type === 'viewport') game.resize(input.width, input.height);
      else game.input.send(input);
    }
    game.step();
    if (game.world.scenes.due) await game.ready();
  }
  game.render();
}
