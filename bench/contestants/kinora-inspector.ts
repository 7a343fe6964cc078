// Games for the inspector to look at. `bench/inspector/` drives them.
import {
  createGame,
  defineComponent,
  defineScene,
  type Game,
  Name,
  type Path,
  path,
  ref,
  Sprite,
  string,
  Transform,
  type World,
} from 'kinora';

const Cargo = defineComponent('Cargo', { text: string(''), list: ref<number[]>([]), route: ref<Path | null>(null) });

function turn(world: World): void {
  const { rotation } = world.columns(Transform);
  for (const entity of world.query(Transform)) rotation[entity] += 0.02;
}

/** Replaces large values in every step, so that only snapshots keep the old values alive. */
function replaceCargo(world: World): void {
  const holders = world.query(Cargo);
  for (let at = world.tick % 30; at < holders.length; at += 30) {
    const list = Array.from({ length: 2000 }, () => world.random());
    const route = path().polygon(list.slice(0, 100));
    world.set(holders[at], Cargo, { text: list.slice(0, 500).join(), list, route });
  }
}

async function open(workload: 'sprites' | 'cargo', count: number, inspect: boolean): Promise<Game> {
  const image = Object.assign(document.createElement('canvas'), { width: 4, height: 4 });
  image.getContext('2d')?.fillRect(0, 0, 4, 4);
  const scene = defineScene({
    assets: { dot: { src: image.toDataURL(), type: 'image' } },
    setup(world, { dot }) {
      for (let index = 0; index < count; index++) {
        const transform = Transform({ x: world.random(0, 800), y: world.random(0, 600) });
        if (workload === 'cargo') world.spawn(Cargo());
        else world.spawn(transform, Sprite({ texture: dot }), Name({ name: index % 100 ? '' : `dot ${index}` }));
      }
    },
    systems: [workload === 'cargo' ? replaceCargo : turn],
  });
  const look = { background: 'white', renderer: 'canvas2d', canvasPath: 'compositor' } as const;
  return createGame({ scene, ...look, capacity: count, autoStart: false, record: true, inspect });
}

Object.assign(window, { openGame: open });
